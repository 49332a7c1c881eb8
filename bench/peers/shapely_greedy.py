"""Full-information greedy over disks as polygons, with an R-tree. Runs on Shapely 1.8 and 2."""
import json
import statistics
import sys
import time
import warnings

from shapely.geometry import Point, Polygon
from shapely.ops import unary_union
from shapely.strtree import STRtree

warnings.filterwarnings("ignore", message="STRtree will be changed")


def clipped_shapes(disks, region):
    shapes = (Point(x, y).buffer(radius) for x, y, radius in disks)
    return [shape if region.contains(shape) else shape.intersection(region) for shape in shapes]


def searcher(shapes):
    tree = STRtree(shapes)
    return getattr(tree, "query_items", tree.query)


def greedy_over(shapes, agents):
    query = searcher(shapes)
    picked = set()

    def gain(disk):
        shape = shapes[disk]
        near = [shapes[other] for other in query(shape) if other in picked]
        return shape.difference(unary_union(near)).area if near else shape.area

    value = 0
    for own in agents:
        gains = [gain(disk) for disk in own]
        enough = max(gains) - 1e-9 * max(shapes[disk].area for disk in own)
        best = next(index for index, each in enumerate(gains) if each >= enough)
        picked.add(own[best])
        value += gains[best]
    return value


def main():
    task = json.load(sys.stdin)
    region = Polygon(task["region"])
    times = []
    for _ in range(task["runs"]):
        start = time.perf_counter()
        value = greedy_over(clipped_shapes(task["disks"], region), task["agents"])
        times.append(1000 * (time.perf_counter() - start))
    given = clipped_shapes([task["disks"][disk] for disk in task["picks"]], region)
    answer = {"milliseconds": statistics.median(times), "value": value, "areaOfPicks": unary_union(given).area}
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    main()
