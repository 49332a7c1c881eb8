import { bestPromiseFor, limitOfProof } from '../../bounds/protocols.js';
import { hasWeightedGround } from '../../coverage/report.js';
import { formatShare } from '../../coverage/wording.js';
import { promisesOf } from '../../local/promises.js';
import { FIGURES } from '../../local/wording.js';
import type { Field } from '../../model/network.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import { isPlainGreedy, runSubjectOf } from '../../model/protocol.js';
import { formatCoverage } from '../../model/units.js';
import { losesMessages } from '../../radio/message-loss.js';
import { arrivalCaveat, IF_ALL_ARRIVE } from '../../radio/wording.js';
import { ownRun, type RunAnalysis } from '../../solve/results.js';
import { certifiedShare, countsOf } from '../../solve/wording.js';
import { formatPercent, formatRatio, formatValue } from '../../text/numbers.js';
import type { Distribution, StressMeans } from '../../trials/results.js';
import { describeWorstCase, formatBound } from './bound-groups.js';
import { type RunName, runTitle, type Scene, type View } from '../scene.js';

/** A headline number. */
export interface Figure {
  readonly id: string;
  readonly label: string;
  readonly value: string;
  readonly detail: string;
  /** The run that it is the value of, which the map can show. */
  readonly run?: RunName;
}

/** A share of the optimum that the file's own run is proved to get. */
export interface ShareFigure {
  readonly id: string;
  readonly label: string;
  readonly scope: string;
  readonly share: number;
  readonly value: string;
  /** Whether a search that is still running may raise it. */
  readonly mayRise?: boolean;
  /** The bound that proves it. */
  readonly bound?: View['bound'];
}

export function figuresOf(scene: Scene, view?: View): Figure[] {
  if (view?.trials && scene.stress) return stressFigures(scene.stress);
  if (scene.dag.size === 0) return [{ id: 'greedy', label: 'Greedy', value: '0', detail: 'no agents yet' }];
  return scene.coverage ? coverageFigures(scene, scene.coverage) : graphFigures(scene);
}

/** From the widest claim to the narrowest. A file without strategies has the first among its figures. */
export function sharesOf({ field, bounds, coverage, local, searching }: Scene): ShareFigure[] {
  if (!coverage) return [];
  const promises = promisesOf(field, { bounds, local });
  const promise = (share: number): Pick<ShareFigure, 'share' | 'value'> => ({
    share,
    value: formatRatio(share, 'down'),
  });
  const any = promises.lower !== null && {
    id: 'guarantee',
    ...FIGURES.any,
    ...promise(promises.lower),
    bound: bestPromiseFor(field, bounds)?.id,
    mayRise: searching && !bounds.guarantee.exact,
  };
  const these = promises.local !== null && {
    id: 'local',
    ...FIGURES.local,
    ...promise(promises.local),
    bound: 'local' as const,
    mayRise: searching && !local?.settled,
  };
  const share = certifiedShare(coverage);
  const mayRise = searching && !coverage.optimum.proved;
  const file = { id: 'share', ...FIGURES.file, share, value: formatPercent(share, 'down'), mayRise };
  return [any, these, file].filter((figure) => figure !== false);
}

/** Why a promise is missing from those shares. */
export function missingShareNote({ field, bounds }: Scene): string | undefined {
  return bestPromiseFor(field, bounds) ? undefined : limitOfProof(field);
}

export function sharesHeading({ optimum }: RunAnalysis, field: Field): string {
  const condition = arrivalCaveat(field) ? `, ${IF_ALL_ARRIVE}` : '';
  const ceiling = optimum.proved ? '' : ` (≤ ${formatValue(optimum.upper, 'up')})`;
  return `Of the optimum${ceiling}${condition}, ${runSubjectOf(field)} gets at least`;
}

export function describeSize({ dag, coverage }: Scene): string {
  return countsOf(dag, coverage).join(' · ');
}

export function formatCertifiedShare(coverage: RunAnalysis): string {
  return `${coverage.optimum.proved ? '' : '≥ '}${formatPercent(certifiedShare(coverage), 'down')}`;
}

function coverageFigures({ field, seen }: Scene, coverage: RunAnalysis): Figure[] {
  const { fullInformation, optimum, total } = coverage;
  const { whole, measure } = OBJECTIVE_TRAITS[field.objective];
  const figure = (id: string, run: RunName, value: number, plainShare?: number): Figure => {
    const share = total && !hasWeightedGround(field) ? value / total : plainShare;
    const unshared = hasWeightedGround(field) ? 'weighted by zones' : `${measure} covered`;
    const detail = share === undefined ? unshared : `${formatShare(share)} of ${whole}`;
    return { id, run, label: runTitle(run, field, coverage), value: formatCoverage(value, field), detail };
  };
  return [
    figure('greedy', 'greedy', ownRun(coverage).value, seen?.runShares?.greedy),
    figure('full-information', 'fullInformation', fullInformation.value, seen?.runShares?.fullInformation),
    figure('optimum', 'optimum', optimum.lower),
  ];
}

function stressFigures(stress: StressMeans): Figure[] {
  const figure = (id: string, label: string, { mean, p5 }: Distribution): Figure => ({
    id,
    label,
    value: formatValue(mean),
    detail: `5th percentile ${formatValue(p5)}`,
  });
  return [
    figure('mean', 'Mean over trials', stress.greedy),
    figure('static', 'With static picks', stress.static),
  ];
}

function graphFigures({ field, bounds, searching }: Scene): Figure[] {
  const { guarantee } = bounds;
  const promise = bestPromiseFor(field, bounds);
  const ofGreedy = searching && !guarantee.exact ? 'still searching…' : describeWorstCase(guarantee);
  const detail = isPlainGreedy(field) ? ofGreedy : `for ${runSubjectOf(field)}`;
  const figure = (
    id: string,
    label: string,
    detail: string,
    ends: { lower: number; upper: number },
  ): Figure => {
    const value = ends.lower === ends.upper ? String(ends.lower) : `${ends.lower} to ${ends.upper}`;
    return { id, label, value, detail };
  };
  return [
    figure('clique', 'Clique number', 'most agents all linked', bounds.cliqueNumber),
    figure('chromatic', 'Chromatic number', 'fewest colours', bounds.chromaticNumber),
    figure('independence', 'Independence', 'most with no link', bounds.independenceNumber),
    {
      id: 'guarantee',
      label: 'Guarantee',
      value: promise ? formatBound(promise) : 'none',
      detail: promise && losesMessages(field) ? IF_ALL_ARRIVE : detail,
    },
  ];
}
