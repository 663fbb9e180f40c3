"""Sends a file through a code, generation by generation, and decodes it at each receiver.

Usage: stream.py INSTANCE SOLUTION FILE, where the solution is from "solve --field-bits 8".
A generation is one packet for each unit of the stream. Each link carries one packet of it.
"""
import json
import sys
from pathlib import Path

PACKET_BYTES = 64

instance, solution = (json.loads(Path(name).read_bytes()) for name in sys.argv[1:3])
data = Path(sys.argv[3]).read_bytes()
if solution.get("field", {}).get("bits") != 8:
    sys.exit("the solution needs coefficients from --field-bits 8, so that a byte is an element")
ends = [(str(edge["from"]), str(edge["to"]))
        for edge in instance["edges"] for _ in range(edge.get("capacity", 1))]


def units(layer: int) -> int:
    """The units of layers 1 to this one."""
    return sum(instance["layerRates"][:layer]) if instance.get("layerRates") else layer


def multiply(a: int, b: int) -> int:
    product = 0
    for bit in range(7, -1, -1):
        product = (product << 1) ^ (solution["field"]["polynomial"] if product & 128 else 0)
        product ^= a if (b >> bit) & 1 else 0
    return product


TIMES = [bytes(multiply(a, b) for b in range(256)) for a in range(256)]
UNITS = max((units(link["layers"][1]) for link in solution["links"] if "layers" in link), default=1)


def add(packet: bytes, factor: int, other: bytes) -> bytes:
    return bytes(a ^ b for a, b in zip(packet, other.translate(TIMES[factor])))


def decode(heard: list[bytes]) -> list[bytes]:
    """The source's packets, from the first, that Gaussian elimination recovers."""
    rows: dict[int, bytes] = {}
    for packet in heard:
        for unit in reversed(range(UNITS)):
            if packet[unit] and unit not in rows:
                rows[unit] = packet.translate(TIMES[TIMES[packet[unit]].index(1)])
            packet = add(packet, packet[unit], rows.get(unit, packet))
    plain: list[bytes] = []
    while len(plain) in rows:
        packet = rows[len(plain)]
        for unit, known in enumerate(plain):
            packet = add(packet, packet[unit], known)
        plain.append(packet)
    return plain


def send(generation: list[bytes]) -> dict[str, list[bytes]]:
    """What each node hears. A packet's header gives its factor of each of the source's packets."""
    heard: dict[str, list[bytes]] = {node: [] for edge in ends for node in edge}
    heard[str(instance["source"])] = [
        bytes(i == unit for i in range(UNITS)) + generation[unit] for unit in range(UNITS)]
    carried: dict[int, bytes] = {}
    while len(carried) < len(solution["links"]):
        before = len(carried)
        for link in solution["links"]:
            tail, head = ends[link["link"]]
            first, last = link.get("layers", (1, 0))
            if link["link"] in carried or not carried.keys() >= set(link.get("inputs", [])):
                continue
            terms = decode(heard[tail])[units(first - 1):units(last)] if last else []
            terms += [carried[number] for number in link.get("inputs", [])]
            stated = link["coefficients"]
            factors = stated.get("layers", []) + stated.get("inputs", [])
            if len(terms) == len(factors):
                packet = bytes(UNITS + PACKET_BYTES)
                for factor, term in zip(factors, terms):
                    packet = add(packet, factor, term)
                carried[link["link"]] = packet
                heard[head].append(packet)
        if len(carried) == before:
            sys.exit("some link can never be sent; run \"verify\" on the solution")
    return heard


received = dict.fromkeys(solution["rates"], 0)
for start in range(0, len(data), UNITS * PACKET_BYTES):
    generation = [data[at:at + PACKET_BYTES].ljust(PACKET_BYTES, b"\0")
                  for at in range(start, start + UNITS * PACKET_BYTES, PACKET_BYTES)]
    heard = send(generation)
    for receiver, rate in solution["rates"].items():
        payloads = [packet[UNITS:] for packet in decode(heard[receiver])[:units(rate)]]
        if payloads != generation[:units(rate)]:
            sys.exit(f"{receiver} does not get its layers back")
        received[receiver] += len(payloads)
for receiver, rate in solution["rates"].items():
    print(f"{receiver}: rate {rate}, {received[receiver]} packets back byte for byte")
