"""The clique number of each graph by cliquer and by networkx, with the milliseconds that each took."""

import json
import re
import subprocess
import sys
import tempfile
import time

import networkx


def timed(work):
    start = time.perf_counter()
    size = work()
    return {"size": size, "milliseconds": (time.perf_counter() - start) * 1000}


def by_cliquer(size, edges):
    """The time includes starting the program and reading its file, which take a few milliseconds."""
    with tempfile.NamedTemporaryFile("w", suffix=".clq") as file:
        file.write(f"p edge {size} {len(edges)}\n")
        file.writelines(f"e {a + 1} {b + 1}\n" for a, b in edges)
        file.flush()

        def run():
            command = ["cliquer", "--unweighted", "--quiet", "--quiet", file.name]
            output = subprocess.run(command, check=True, capture_output=True, text=True).stdout
            return int(re.search(r"size=(\d+)", output).group(1))

        return timed(run)


def by_networkx(size, edges):
    """Its branch and bound, which is far faster here than listing all maximal cliques."""
    graph = networkx.empty_graph(size)
    graph.add_edges_from(edges)
    return timed(lambda: networkx.max_weight_clique(graph, weight=None)[1])


answers = [{"cliquer": by_cliquer(**graph), "networkx": by_networkx(**graph)} for graph in json.load(sys.stdin)]
json.dump(answers, sys.stdout)
