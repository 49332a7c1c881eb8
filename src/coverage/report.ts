import type { Field, Network, ObjectiveKind } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { picksOf } from '../solve/greedy.js';
import { fieldProblemOf } from '../solve/problem.js';
import { ownRun, type Runs } from '../solve/results.js';
import { compareRuns } from '../solve/run-analysis.js';
import { namedZonesOf, surveyGround } from './ground.js';
import { PrivateZones } from './private-zones.js';
import { type CoverageReport, type Intrusion, type LiveCoverage, type Picks, shareOf } from './results.js';
import { surveyTargets } from './targets.js';

/** A file of thousands of sensors leaves thousands of pieces, and nobody reads past the largest. */
const MOST_LIVE_PIECES = 200;

const SURVEYS: Readonly<Record<ObjectiveKind, typeof surveyTargets>> = {
  area: surveyGround,
  targets: surveyTargets,
};

/** The picks of the runs that a picture shows. */
export interface RunPicks {
  readonly own: Picks;
  readonly fullInformation: Picks;
}

/** `own` are the picks of the file's own protocol, on which its requirements are checked. */
export function runPicksOf(runs?: Runs): RunPicks {
  if (!runs) return { own: [], fullInformation: [] };
  return {
    own: picksOf(ownRun(runs)),
    fullInformation: picksOf(runs.fullInformation),
  };
}

export function ownPicksOf(network: Network): Picks {
  return runPicksOf(compareRuns(fieldProblemOf(network))).own;
}

export function reportCoverage(field: Field, picks: Picks): CoverageReport {
  return { ...survey(field, picks), intrusions: intrusionsOf(field, picks) };
}

export function liveCoverageOf(field: Field, picks: RunPicks): LiveCoverage {
  const report = reportCoverage(field, picks.own);
  const { whole, unseen } = report;
  const plainShareOf = (run: Picks): number => {
    const isOwn = run.every((pick, agent) => pick === picks.own[agent]);
    const tally = isOwn ? whole : survey({ ...field, zones: undefined }, run).whole;
    return (tally && shareOf(tally)) ?? 0;
  };
  return {
    ...report,
    unseen: unseen.slice(0, MOST_LIVE_PIECES),
    unseenCount: unseen.length,
    unseenArea: unseen.reduce((sum, { area }) => sum + area, 0),
    runShares:
      whole && hasWeightedGround(field)
        ? { greedy: plainShareOf(picks.own), fullInformation: plainShareOf(picks.fullInformation) }
        : undefined,
  };
}

/** Whether a report has anything to say of the text's own statements. */
export function hasNamesOrRequirements(field: Field): boolean {
  return field.coverageRequirements !== undefined || namedZonesOf(field).length > 0;
}

export function hasUnseenGround({ objective, region }: Field): boolean {
  return OBJECTIVE_TRAITS[objective].scoresGround && region !== undefined;
}

/** If so, a run's value is no measure of the area that it sees. */
export function hasWeightedGround({ zones = [] }: Field): boolean {
  return zones.some(({ weight }) => weight !== 1);
}

/** The fixed strategies and the picked ones, each once. */
export function activeStrategiesOf({ strategies }: Field, picks: Picks): number[] {
  const fixed = [...strategies.keys()].filter((strategy) => strategies[strategy].fixed);
  return [...new Set([...fixed, ...picks.filter((pick) => pick !== null)])];
}

function survey(field: Field, picks: Picks): Omit<CoverageReport, 'intrusions'> {
  const active = activeStrategiesOf(field, picks).map((strategy) => field.strategies[strategy]);
  return SURVEYS[field.objective](field, active);
}

function intrusionsOf(field: Field, picks: Picks): Intrusion[] {
  const privateZones = new PrivateZones(field);
  return activeStrategiesOf(field, picks).flatMap((strategy) =>
    privateZones.seenBy(field.strategies[strategy]).map((glimpse) => {
      const agent = picks.indexOf(strategy);
      return { ...glimpse, strategy, agent: agent < 0 ? undefined : agent };
    }),
  );
}
