"""Runs trees.py as a worker: for each line of input, it prints one line with a solution."""
import json
import sys

from trees import solve

for line in sys.stdin.buffer:
    print(json.dumps(solve(json.loads(line)["instance"])), flush=True)
