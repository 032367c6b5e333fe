"""Records the estimates that a release gives, for RecordedResultsTest.

Usage: python3 estimates.py PRODUCT/bin/tessera tests/recorded/VERSION

Each line of VERSION/estimates.txt that starts with "$ " is a command. The lines below it are written anew: for each
estimate, its JSON pointer and its estimate, replicate_mean and replicate_sd.
"""
import json
import subprocess
import sys
from pathlib import Path

FIELDS = ("estimate", "replicate_mean", "replicate_sd")


def estimates(node, pointer):
    if isinstance(node, dict) and "estimate" in node:
        if node["estimate"] is not None:
            yield " ".join([pointer] + ["null" if node[f] is None else f"{node[f]:.12g}" for f in FIELDS])
    elif isinstance(node, (dict, list)):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from estimates(child, f"{pointer}/{key}")


if len(sys.argv) != 3:
    sys.exit(__doc__)
tessera, file = Path(sys.argv[1]).resolve(), Path(sys.argv[2], "estimates.txt")
lines = []
for command in file.read_text("utf-8").splitlines():
    if command.startswith("$ "):
        words = [tessera, *command.split()[1:], "--json"]
        result = subprocess.run(words, cwd=file.parent, stdout=subprocess.PIPE, check=True)
        lines += [command, *estimates(json.loads(result.stdout), "")]
file.write_text("\n".join(lines) + "\n", "utf-8")
