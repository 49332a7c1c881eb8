import { showName } from '../model/names.js';
import type { CoverageRequirement, Field } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { formatArea } from '../model/units.js';
import { formatList } from '../text/lists.js';
import { type CoverageReport, type Intrusion, shareOf, tallyIn } from './results.js';
import { formatAmount, formatPlace, formatShare, reachesShare, zoneName } from './wording.js';

const MOST_NAMED = 4;

export interface CoverageVerdict {
  readonly isMet: boolean;
  readonly message: string;
  /** Of the error, if it is not met. */
  readonly code: 'coverage-not-met' | 'zone-in-view';
}

type Outcome = Omit<CoverageVerdict, 'code'>;

/** One for each of the field's requirements on coverage, in their order. */
export function judgeCoverage(field: Field, report: CoverageReport): CoverageVerdict[] {
  return (field.coverageRequirements ?? []).map((requirement) =>
    requirement.kind === 'unseen'
      ? { code: 'zone-in-view', ...judgePrivacy(field, requirement.zone, report) }
      : { code: 'coverage-not-met', ...judgeShare(field, requirement, report) },
  );
}

function judgeShare(
  field: Field,
  { share: required, zone }: Extract<CoverageRequirement, { kind: 'coverage' }>,
  report: CoverageReport,
): Outcome {
  const { whole, measure, scoresGround } = OBJECTIVE_TRAITS[field.objective];
  const subject = zone === undefined ? whole : zoneName(field, zone);
  const tally = tallyIn(report, zone);
  const share = tally && shareOf(tally);
  if (!tally || share === undefined) {
    const contents = scoresGround ? 'ground' : 'target with a weight';
    return {
      isMet: false,
      message: `There is no ${contents} in ${zone === undefined ? 'the file' : subject} to cover.`,
    };
  }

  const covered = `The picks cover ${formatShare(share, share < required ? required : 1)} of ${subject}`;
  const wanted = `${Number((100 * required).toPrecision(6))}%`;
  if (reachesShare(share, required)) return { isMet: true, message: `${covered}; ${wanted} is required.` };
  const missing = formatAmount(required * tally.total - tally.seen, field);
  const largest = zone === undefined ? report.unseen.at(0) : undefined;
  const advice = largest
    ? ` The largest unseen piece is ${formatArea(largest.area, field)}, at ${formatPlace(largest)}.`
    : '';
  return {
    isMet: false,
    message: `${covered}, but ${wanted} is required: ${missing} more in ${measure}.${advice}`,
  };
}

function judgePrivacy(field: Field, zone: number, { intrusions }: CoverageReport): Outcome {
  const name = zoneName(field, zone);
  const seeing = intrusions.filter((intrusion) => intrusion.zone === zone);
  if (seeing.length === 0) return { isMet: true, message: `Nothing sees ${name}, as required.` };
  const areaOf = (intrusion: Intrusion): number => ('area' in intrusion ? intrusion.area : 0);
  const parts = seeing.sort((a, b) => areaOf(b) - areaOf(a)).map((one) => describeIntrusion(field, one));
  return {
    isMet: false,
    message: `The zone ${name} must stay unseen, but ${formatList(parts, MOST_NAMED)}.`,
  };
}

function describeIntrusion(field: Field, intrusion: Intrusion): string {
  const { agents, strategies, targets } = field;
  const view = showName(strategies[intrusion.strategy].name);
  const who =
    intrusion.agent === undefined
      ? `the fixed ${view}`
      : `${showName(agents[intrusion.agent].name)} (${view})`;
  if ('area' in intrusion) {
    return `${who} sees an area of ${formatArea(intrusion.area, field)} around ${formatPlace(intrusion)}`;
  }
  const names = intrusion.targets.map((target) => showName(targets[target].name));
  return `${who} covers ${formatList(names, MOST_NAMED)}`;
}
