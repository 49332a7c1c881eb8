"""Full-information greedy over sectors less the shadows of the walls that an R-tree finds near each."""
import json
import math
import statistics
import sys
import time

from shapely.geometry import LineString, Polygon
from shapely.ops import unary_union

from shapely_greedy import greedy_over, searcher


def wedge(sector):
    x, y, radius, angle = sector["center"]["x"], sector["center"]["y"], sector["radius"], sector["angle"]
    chords = math.ceil(16 * angle / 90)
    bearings = (math.radians(sector["bearing"] + angle * (step / chords - 0.5)) for step in range(chords + 1))
    rim = [(x + radius * math.sin(bearing), y + radius * math.cos(bearing)) for bearing in bearings]
    return Polygon(rim if angle >= 360 else [(x, y), *rim])


def shadow(sector, side):
    x, y = sector["center"]["x"], sector["center"]["y"]
    first, last = (math.atan2(end[1] - y, end[0] - x) for end in side)
    sweep = (last - first + math.pi) % (2 * math.pi) - math.pi
    far = 2 * max(sector["radius"], *(math.dist(end, (x, y)) for end in side))
    angles = (first + share * sweep for share in (1, 0.5, 0))
    return Polygon([*side, *((x + far * math.cos(angle), y + far * math.sin(angle)) for angle in angles)])


def footprints(task):
    region = Polygon(task["region"])
    near = searcher([LineString(side) for side in task["sides"]])
    shapes = []
    for sector in task["sectors"]:
        shape = wedge(sector)
        shadows = [shadow(sector, task["sides"][side]) for side in near(shape)]
        if shadows:
            shape = shape.difference(unary_union(shadows))
        shapes.append(shape if region.contains(shape) else shape.intersection(region))
    return shapes


def main():
    task = json.load(sys.stdin)
    times = []
    for _ in range(task["runs"]):
        start = time.perf_counter()
        shapes = footprints(task)
        greedy_over(shapes, task["agents"])
        times.append(1000 * (time.perf_counter() - start))
    area = unary_union([shapes[pick] for pick in task["picks"]]).area
    json.dump({"milliseconds": statistics.median(times), "areaOfPicks": area}, sys.stdout)


main()
