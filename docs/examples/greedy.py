"""A Layerbench algorithm that answers in labels. It runs as a command and as a worker.

Receivers take turns, from the smallest max-flow up. Each takes the highest rate for which it finds
paths, and gives the free links on them that rate as their label. The option "price" is the length
of a free link, where a labelled one has length 1, so a high price makes receivers share links. A
free link from the source has the price squared, since later receivers need those most.
"""
import json
import os
import sys
from collections import Counter, defaultdict
from typing import Any, Optional

Links = Counter[tuple[str, str, int]]  # How many links have each tail, head and label.
FREE = 0  # The label of a link that no path takes yet.


def route(links: Links, source: str, sink: str, layers: list[int], price: int) -> Optional[Links]:
    """The free links on the shortest paths that bring these layers to the sink, if any do."""
    # A min-cost flow on pairs of a node and a label. An arc is (tail, head, capacity, length).
    rate, start = len(layers), (source, 0)
    free = [((u, rate), (v, rate), n, price * price if u == source else price)
            for (u, v, k), n in links.items() if k == FREE]
    arcs = free + [((u, k), (v, k), n, 1) for (u, v, k), n in links.items() if FREE < k <= rate]
    arcs += [(start, (source, k), units, 0) for k, units in enumerate(layers, 1)]
    for node in dict.fromkeys([source] + [v for _, v, _ in links]):  # A path's label may rise.
        arcs += [((node, k), (node, k + 1), sum(layers), 0) for k in range(1, rate)]
    flow, steps = [0] * len(arcs), defaultdict(list)
    for arc, (tail, head, _, length) in enumerate(arcs):
        steps[tail].append((head, arc, 1, length))
        steps[head].append((tail, arc, -1, -length))  # A path may undo a step of an earlier one.

    for _ in range(sum(layers)):  # One path for each unit, by Bellman-Ford.
        distance, came_by, queue = {start: 0}, {}, [start]
        for at in queue:
            for to, arc, sign, length in steps[at]:
                shorter = to not in distance or distance[at] + length < distance[to]
                if shorter and 0 <= flow[arc] + sign <= arcs[arc][2]:
                    distance[to], came_by[to] = distance[at] + length, (at, arc, sign)
                    queue.append(to)
        at = (sink, rate)
        if at not in distance:
            return None
        while at != start:
            at, arc, sign = came_by[at]
            flow[arc] += sign
    return Counter({(tail[0], head[0], FREE): n for (tail, head, _, _), n in zip(free, flow) if n})


def solve(instance: dict[str, Any], price: str = "4") -> dict[str, Any]:
    if int(price) < 0:
        sys.exit("the price must not be negative")
    source, links, retries = instance["source"], Links(), 0
    layers = instance.get("layerRates", [1] * 1024)[:instance.get("layers")]  # The units of each.
    for edge in instance["edges"]:
        links[edge["from"], edge["to"], FREE] += edge.get("capacity", 1)

    bound = dict.fromkeys(instance["receivers"], 0)  # The rate that each could have alone.
    for sink in bound:
        while bound[sink] < len(layers) and route(links, source, sink, layers[:bound[sink] + 1], 1):
            bound[sink] += 1
    for sink in sorted(bound, key=lambda sink: bound[sink]):
        for rate in range(bound[sink], 0, -1):
            taken = route(links, source, sink, layers[:rate], int(price))
            if taken is not None:
                links = links - taken + Counter({(u, v, rate): n for (u, v, _), n in taken.items()})
                break
            retries += 1
    labels = [{"from": u, "to": v, "label": k, "count": n}
              for (u, v, k), n in links.items() if k != FREE]
    return {"labels": labels, "counters": {"retries": retries}}


if __name__ == "__main__":
    line = sys.stdin.buffer.readline()
    if b'"timeLimitMs":' not in line:  # A command reads an instance, and a worker reads requests.
        options = json.loads(os.environ.get("LAYERBENCH_OPTIONS", "{}"))
        print(json.dumps(solve(json.loads(line + sys.stdin.buffer.read()), **options)))
    while b'"timeLimitMs":' in line:
        request = json.loads(line)
        solution = solve(request["instance"], **request["options"])
        print(json.dumps({"id": request["id"], **solution}), flush=True)
        line = sys.stdin.buffer.readline()
