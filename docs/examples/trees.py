"""A Layerbench algorithm: one breadth-first tree for each layer of one unit, without coding."""
import json
import sys
from collections import defaultdict


def solve(instance):
    source = instance["source"]

    # Links are numbered in file order, and an edge takes as many numbers as its capacity.
    leaving, first = defaultdict(list), 0
    for edge in instance["edges"]:
        capacity = edge.get("capacity", 1)
        leaving[edge["from"]].append((edge["to"], range(first, first + capacity)))
        first += capacity

    code, served = {}, instance["receivers"]
    layers = instance.get("layers", len(instance.get("layerRates", [])) or 1024)
    for layer in range(1, layers + 1):
        reached_by, queue = {source: None}, [source]
        for node in queue:
            for head, links in leaving[node]:
                free = next((link for link in links if link not in code), None)
                if free is not None and head not in reached_by:
                    reached_by[head] = (node, free)
                    queue.append(head)
        served = [receiver for receiver in served if receiver in reached_by]
        if not served:
            break
        for node in served:
            while node != source:
                node, link = reached_by[node]
                if node == source:
                    code[link] = {"link": link, "layers": [layer, layer]}
                else:
                    code[link] = {"link": link, "inputs": [reached_by[node][1]]}

    return {"links": list(code.values())}


if __name__ == "__main__":
    print(json.dumps(solve(json.load(sys.stdin.buffer))))
