import { ownPicksOf, reportCoverage } from '../coverage/report.js';
import { judgeCoverage } from '../coverage/requirements.js';
import { formatShare } from '../coverage/wording.js';
import type { Network } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { formatCount, formatInteger } from '../text/numbers.js';
import type { PlacingRequest } from './request.js';
import type { PlacingProgress, SensorCount } from './results.js';
import type { Candidate } from './supply.js';
import { canTurn } from './views.js';

export interface PlacingFacts {
  readonly request: PlacingRequest;
  readonly count: SensorCount;
  readonly share: number;
  readonly candidates: readonly Candidate[];
  readonly isMostValuable: boolean;
  readonly wasCut: boolean;
}

export function describePlacement(network: Network, facts: PlacingFacts): string {
  const { request, count, share, wasCut } = facts;
  const covered = `${formatShare(share)} of ${OBJECTIVE_TRAITS[network.objective].whole}`;
  const isGuaranteed = (network.requiredGuarantee ?? network.requiredLocalGuarantee) !== undefined;
  const verdicts = network.coverageRequirements
    ? judgeCoverage(network, reportCoverage(network, ownPicksOf(network)))
    : [];
  const sentences = [
    count.upper === 0
      ? `No sensor was added: ${covered} is covered already.`
      : `Added ${formatCount(count.upper, 'sensor')}; ${covered} is covered.`,
    count.upper < (request.count ?? 0) && 'More would add nothing.',
    count.upper > 0 && describeBound(facts),
    wasCut && count.lower < count.upper && 'The time ran out, so a longer search may do better.',
    ...verdicts.filter(({ isMet }) => !isMet).map(({ message }) => message),
    count.upper > 0 &&
      isGuaranteed &&
      'The new agents have no links yet, which may break a required guarantee.',
  ];
  return sentences.filter(Boolean).join(' ');
}

export function describePlacingProgress({ stage, count = 0 }: PlacingProgress): string {
  if (stage === 'looking') return 'Looking for a first placement';
  return `${formatCount(count, 'sensor')}; ${stage === 'improving' ? 'looking for better' : 'working out the bound'}`;
}

function describeBound(facts: PlacingFacts): string {
  const { lower, upper, sampled } = facts.count;
  const among = `among ${describeCandidates(facts)}`;
  if (facts.isMostValuable) return `It is proved that no ${formatInteger(upper)} cover more, ${among}.`;
  const atLeast = `at least ${formatInteger(lower)}${facts.request.count === undefined ? '' : ' to cover as much'}`;
  if (sampled) return `By an estimate from sample points it takes ${atLeast}, ${among}.`;
  return lower === upper && facts.request.count === undefined
    ? `That is proved to be the fewest, ${among}.`
    : `It takes ${atLeast}, ${among}.`;
}

function describeCandidates({ request, candidates }: PlacingFacts): string {
  const { radius, angle, mount } = request;
  if (radius === undefined) return "the file's shared strategies";
  const turns = canTurn({ radius, angle });
  if (mount === 'corners') return turns ? 'all corners, at the bearings that were tried' : 'all corners';
  const places = new Set(
    candidates.map((one) => `${one.mount?.at.x} ${one.mount?.at.y} ${one.mount?.facing}`),
  );
  const mounts = `the ${formatCount(places.size, 'mount')}${mount === 'anywhere' ? '' : ' on walls'}`;
  return `${mounts}${turns ? ' and the bearings' : ''} that were tried`;
}
