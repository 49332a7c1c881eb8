import type { Dag } from '../model/dag.js';
import { formatCount, formatInteger, formatValue } from '../text/numbers.js';
import { bestBound } from './best.js';
import type { Evidence } from './evidence.js';
import { totalOf, weightedCliques } from './exact-cover.js';
import type { Bound, BoundId } from './report.js';
import { Verifier } from './verifier.js';
import { MOST_AGENTS_FOR_EXACT, ratioAttainedBy, ratioProvedBy } from './worst-case-program.js';

type Claim = Pick<Bound, 'value' | 'reason' | 'certificate'>;

interface Rule extends Pick<Bound, 'side' | 'title' | 'paperSource'> {
  /** Whether the evidence that `apply` reads holds on the links. */
  readonly verify: (verifier: Verifier, evidence: Evidence, dag: Dag) => boolean;
  /** Undefined where the bound does not apply. Each value is a single division of whole numbers. */
  readonly apply: (dag: Dag, evidence: Evidence, earlier: readonly Bound[]) => Claim | undefined;
}

/** In the order shown. A new `BoundId` does not compile without its row, nor a row without its `verify`. */
const RULES: Readonly<Record<BoundId, Rule>> = {
  'no-information': {
    side: 'lower',
    title: 'No information',
    paperSource: 'Section IV',
    verify: () => true,
    apply: ({ size }) => ({
      value: 1 / Math.max(size, 1),
      reason: `With ${formatCount(size, 'agent')}, greedy is worth at least the best single strategy, whatever the links.`,
      certificate: { kind: 'none' },
    }),
  },
  complete: {
    side: 'lower',
    title: 'Complete network',
    paperSource: 'Theorem IV.2',
    verify: (verifier, { clique }, { size }) => clique.length < size || verifier.isClique(clique),
    apply: ({ size }, { clique }) => {
      if (size === 0 || clique.length < size) return undefined;
      const reason = 'Every agent hears all that decide before it.';
      return { value: 1 / 2, reason, certificate: { kind: 'clique', agents: clique } };
    },
  },
  clique: {
    side: 'lower',
    title: 'Largest clique',
    paperSource: 'Corollary IV.3',
    verify: (verifier, { clique }) => verifier.isClique(clique),
    apply: ({ size }, { clique }) => ({
      value: 1 / (size - clique.length + 2),
      reason: `A clique holds ${formatCount(clique.length, 'agent')} and leaves out ${formatInteger(size - clique.length)}.`,
      certificate: { kind: 'clique', agents: clique },
    }),
  },
  'clique-partition': {
    side: 'lower',
    title: 'Partition into cliques',
    paperSource: 'Theorem IV.4',
    verify: (verifier, { partition }) => verifier.isCliquePartition(partition),
    apply: (_, { partition }) => ({
      value: 1 / Math.max(2 * partition.length, 1),
      reason: `The agents split into ${formatCount(partition.length, 'clique')}, and a clique gets at least half of its own optimum.`,
      certificate: { kind: 'cover', cliques: partition.map((agents) => ({ agents, weight: 1 })) },
    }),
  },
  'fractional-cover': {
    side: 'lower',
    title: 'Fractional clique cover',
    verify: (verifier, { cover }) => verifier.isCover(cover),
    apply: (_, { cover }) => ({
      value: cover.denominator / (totalOf(cover) + cover.denominator),
      reason: `Cliques of total weight ${formatValue(totalOf(cover) / cover.denominator, 'up')} cover every agent, and the apparent gains in one clique add up to no more than greedy's value.`,
      certificate: { kind: 'cover', cliques: weightedCliques(cover) },
    }),
  },
  'greedy-coloring': {
    side: 'upper',
    title: 'Greedy colouring',
    paperSource: 'Section V-C',
    verify: (verifier, { greedyClasses }) => verifier.isColoring(greedyClasses),
    apply: ({ size }, { greedyClasses: classes }) => ({
      value: size === 0 ? 1 : classes.length / size,
      reason: `If all share the same equal strategies and take the first that they have not heard is taken, they use only ${formatInteger(classes.length)} of ${formatInteger(size)}.`,
      certificate: { kind: 'coloring', classes },
    }),
  },
  chromatic: {
    side: 'upper',
    title: 'Fewest colours',
    paperSource: 'Proposition V.1',
    verify: (verifier, { classes }) => verifier.isColoring(classes),
    apply: ({ size }, { classes }) => ({
      value: size === 0 ? 1 : classes.length / size,
      reason: `The agents split into ${formatCount(classes.length, 'group')} without inner links, and some objective leads a whole group to the same pick.`,
      certificate: { kind: 'coloring', classes },
    }),
  },
  independence: {
    side: 'upper',
    title: 'Independent agents',
    verify: (verifier, { independentSet, watcher }) =>
      verifier.isIndependent(independentSet) &&
      (watcher === undefined || verifier.seesAny(watcher, independentSet)),
    apply: (_, { independentSet: agents, watcher }) => ({
      value: 1 / Math.max(agents.length + (watcher === undefined ? 0 : 1), 1),
      reason: independenceReason(agents.length, watcher !== undefined),
      certificate: { kind: 'independent-set', agents, ...(watcher !== undefined && { watcher }) },
    }),
  },
  exact: {
    side: 'both',
    title: 'Exact worst case',
    verify: (_, { worstCase }, dag) => !worstCase || ratioProvedBy(dag, worstCase.multipliers) !== undefined,
    apply: exactWorstCase,
  },
};

function independenceReason(count: number, watched: boolean): string {
  if (count < 2 && !watched) return 'Greedy never does better than the optimum.';
  if (count < 2) return 'An agent can take the only strategy that is of use to one that hears it.';
  const blind = `${formatInteger(count)} agents do not hear each other, so some objective leads them all to the same pick`;
  return watched
    ? `${blind}, which also leaves an agent that hears one of them nothing to add.`
    : `${blind}.`;
}

/** Every bound that applies. Throws unless all of the evidence holds on these links. */
export function verifiedBounds(dag: Dag, evidence: Evidence): Bound[] {
  const verifier = new Verifier(dag);
  const bounds: Bound[] = [];
  for (const [id, { verify, apply, ...heading }] of Object.entries(RULES) as [BoundId, Rule][]) {
    if (!verify(verifier, evidence, dag)) {
      throw new Error(`A search gave a wrong certificate for "${id}", so no bound is shown.`);
    }
    const claim = apply(dag, evidence, bounds);
    if (claim) bounds.push({ id, ...heading, ...claim });
  }
  return bounds;
}

/** Where two other bounds meet, they are its proof, and the LP need not be solved. */
function exactWorstCase(dag: Dag, { worstCase }: Evidence, others: readonly Bound[]): Claim | undefined {
  if (dag.size > MOST_AGENTS_FOR_EXACT) return undefined;
  const value = worstCase ? ratioProvedBy(dag, worstCase.multipliers) : bestBound(others, 'lower').value;
  const attained = worstCase?.objective
    ? ratioAttainedBy(dag, worstCase.objective)
    : bestBound(others, 'upper').value;
  if (value === undefined || value !== attained) return undefined;
  return {
    value,
    reason: worstCase
      ? 'A linear program over all objectives on these links finds none that does worse, and one that does this badly.'
      : 'A promise and a worst case meet at this value.',
    certificate: { kind: 'none' },
  };
}
