import { TOLERANCE } from '../geometry/sides.js';
import { barriersOf } from '../geometry/barriers.js';
import type { Diagnostic } from '../language/diagnostics.js';
import type { ParsedDocument } from '../language/document.js';
import { showName } from '../model/names.js';
import type { Disk, Field, Point } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { fieldObjectiveOf } from '../objective/field-objective.js';
import { sensorOf } from '../shapes/table.js';
import type { RunAnalysis } from '../solve/results.js';

/** A place to stand is written to this many digits beyond the first of the radius, or more if it must be. */
const DIGITS_WITHIN_RADIUS = 3;
const MOST_EXTRA_DIGITS = 6;
/** Each takes an area, and hints are asked for after every edit. */
const MOST_EXAMINED = 500;

/** Once for the strategies of an agent that share a centre. */
export function* sensorsInObstacles({ field, scope }: ParsedDocument): Generator<Diagnostic> {
  if (!field.obstacles) return;
  const barriers = barriersOf(field);
  const reported = new Set<string>();
  for (const [strategy, { kind, name }] of scope.strategies.entries()) {
    const sensor = sensorOf(field.strategies[strategy]);
    if (!sensor || barriers.obstacleAt(sensor.center, TOLERANCE * sensor.radius) === undefined) continue;
    const device = [scope.owners[strategy] ?? `shared ${strategy}`, sensor.center.x, sensor.center.y].join();
    if (reported.has(device)) continue;
    reported.add(device);

    const message = `The ${kind} ${showName(name.text)} stands inside an obstacle, so it sees nothing.`;
    const subject = { kind: 'enclosed-sensor', strategy } as const;
    yield { severity: 'hint', code: 'inside-obstacle', start: name.start, end: name.end, message, subject };
  }
}

/** The nearest ground, in few digits. They are rounded outward, so that the point is not inside again. */
export function placeOnGround(field: Field, { center, radius }: Disk): Point | undefined {
  const barriers = barriersOf(field);
  const nearest = barriers.nearestGround(center, Infinity);
  if (!nearest) return undefined;
  const fewest = Math.max(0, DIGITS_WITHIN_RADIUS - Math.floor(Math.log10(radius)));
  for (let decimals = fewest; decimals <= fewest + MOST_EXTRA_DIGITS; decimals++) {
    const scale = 10 ** decimals;
    const roundings = (value: number): number[] =>
      [Math.round, Math.floor, Math.ceil].map((round) => round(value * scale) / scale);
    const rounded = roundings(nearest.x)
      .flatMap((x) => roundings(nearest.y).map((y) => ({ x, y })))
      .find((point) => barriers.obstacleAt(point) === undefined);
    if (rounded) return rounded;
  }
  return nearest;
}

export function* sensorsOutsideRegion(
  { field, scope }: ParsedDocument,
  coverage: RunAnalysis,
): Generator<Diagnostic> {
  if (!OBJECTIVE_TRAITS[field.objective].scoresGround || !field.region) return;
  const worthless = [...field.strategies.keys()]
    .filter((strategy) => coverage.standAloneValues[strategy] === 0)
    .slice(0, MOST_EXAMINED);
  if (worthless.length === 0) return;

  // Walls, zones, a strength of 0 or a fixed strategy may also be why it adds nothing, so ask without them.
  const onOpenGround = fieldObjectiveOf({
    agents: [],
    targets: [],
    objective: field.objective,
    region: { ...field.region, walled: false },
    strategies: worthless.map((strategy) => ({ ...field.strategies[strategy], fixed: false, strength: 1 })),
  });
  for (const [index, strategy] of worthless.entries()) {
    if (onOpenGround.value([index]) > 0) continue;
    const { kind, name } = scope.strategies[strategy];
    const message = `The ${kind} ${showName(name.text)} lies wholly outside the region, so it adds nothing.`;
    yield { severity: 'hint', code: 'outside-region', start: name.start, end: name.end, message };
  }
}
