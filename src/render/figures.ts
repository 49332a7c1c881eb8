import type { Coverage } from '../solve/results.js';
import { certifiedShare } from '../solve/wording.js';
import { formatCount, formatPercent, formatValue } from '../text/numbers.js';
import { describeWorstCase, formatPromise } from './bound-groups.js';
import type { Scene } from './scene.js';

/** A headline number. */
export interface Figure {
  readonly id: string;
  readonly label: string;
  readonly value: string;
  readonly detail: string;
}

export function figuresOf(scene: Scene): Figure[] {
  const { bounds, coverage, searching } = scene;
  const worstCase =
    searching && !bounds.guarantee.exact ? 'still searching…' : describeWorstCase(bounds.guarantee);
  const guarantee = {
    id: 'guarantee',
    label: 'Guarantee',
    value: formatPromise(bounds.guarantee),
    detail: worstCase,
  };
  return [...(coverage ? coverageFigures(scene, coverage) : graphFigures(scene)), guarantee];
}

export function describeSize({ bounds }: Scene): string {
  return [
    formatCount(bounds.agents, 'agent'),
    formatCount(bounds.links, 'link'),
    formatCount(bounds.rounds, 'round'),
  ].join(' · ');
}

export function formatCertifiedShare(coverage: Coverage): string {
  return `${coverage.optimum.proved ? '' : '≥ '}${formatPercent(certifiedShare(coverage), 'down')}`;
}

function coverageFigures({ field }: Scene, coverage: Coverage): Figure[] {
  const { greedy, fullInformation, optimum, total } = coverage;
  const whole = field.objective === 'area' ? 'the region' : 'all weight';
  const run = (id: string, label: string, value: number): Figure => {
    const detail = total ? `${formatPercent(value / total)} of ${whole}` : `${field.objective} covered`;
    return { id, label, value: formatValue(value), detail };
  };
  const ceiling = optimum.proved
    ? `is ${formatValue(optimum.lower)}`
    : `≤ ${formatValue(optimum.upper, 'up')}`;
  return [
    run('greedy', 'Greedy', greedy.value),
    run('full-information', 'Full information', fullInformation.value),
    {
      id: 'share',
      label: 'Greedy / optimum',
      value: formatCertifiedShare(coverage),
      detail: `optimum ${ceiling}`,
    },
  ];
}

function graphFigures({ bounds }: Scene): Figure[] {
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
  ];
}
