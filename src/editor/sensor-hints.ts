import { barriersOf } from '../geometry/barriers.js';
import type { Diagnostic } from '../language/diagnostics.js';
import type { ParsedDocument } from '../language/document.js';
import { isMeantToSee } from '../language/resolve/sight.js';
import { showName } from '../model/names.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { fieldObjectiveOf } from '../objective/field-objective.js';
import { devicesOf } from '../shapes/devices.js';
import type { RunAnalysis } from '../solve/results.js';

/** Each takes an area, and hints are asked for after every edit. */
const MOST_EXAMINED = 500;

/** Those that stand just inside have a warning instead. */
export function* sensorsInObstacles({ field, scope }: ParsedDocument): Generator<Diagnostic> {
  if (!field.obstacles) return;
  const barriers = barriersOf(field);
  for (const device of devicesOf(field)) {
    if (isMeantToSee(barriers, device)) continue;
    const [strategy] = device.strategies;
    const { kind, name } = scope.strategies[strategy];
    const message = `The ${kind} ${showName(name.text)} stands inside an obstacle, so it sees nothing.`;
    const subject = { kind: 'enclosed-sensor', strategy } as const;
    yield { severity: 'hint', code: 'inside-obstacle', start: name.start, end: name.end, message, subject };
  }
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
