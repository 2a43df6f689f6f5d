"""Print the tables of docs/performance.md: python -m benchmarks.speed [ratios] [bounds]."""

import sys

from benchmarks.speed import bounds, ratios

for name, rows in (("ratios", ratios.rows), ("bounds", bounds.rows)):
    if name in sys.argv[1:] or not sys.argv[1:]:
        for number, row in enumerate(rows()):
            print(f"| {' | '.join(row)} |", flush=True)
            if number == 0:
                print("| --- " * len(row) + "|")
        print()
