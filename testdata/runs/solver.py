#!/usr/bin/env python3
import itertools, sys
lines = sys.stdin.read().splitlines()
x, y = (line.split() for line in lines if line and line[0] != "#")
ends = list if "# directed" in lines else sorted
edges = lambda *tours: sorted(ends((t[i - 1], t[i])) for t in tours for i in range(len(t)))
union, tours = edges(x, y), ([x[0], *rest] for rest in itertools.permutations(x[1:]))
new = [t for t in tours if all(e in union for e in edges(t)) and edges(t) not in (edges(x), edges(y))]
splits = [(z, w) for z, w in itertools.combinations(new, 2) if edges(z, w) == union]
print("\n".join(["found", *map(" ".join, splits[0])]) if splits else "none")
