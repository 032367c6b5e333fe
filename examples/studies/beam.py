"""A cantilever that tapers to half its depth, under a load at its tip. Reads CSV rows, and writes a row for each."""
import csv
import sys

SLICES = 200

print("deflection,stress")
for row in csv.DictReader(sys.stdin):
    load, modulus, length, width, root = (float(row[name]) for name in ("load", "modulus", "length", "width", "root_depth"))
    deflection = stress = 0.0
    for i in range(SLICES):
        arm = length * (i + 0.5) / SLICES
        depth = root * (1 + arm / length) / 2
        deflection += load * arm**2 / (modulus * width * depth**3 / 12) * length / SLICES
        stress = max(stress, 6 * load * arm / (width * depth**2))
    print(f"{deflection!r},{stress!r}")
