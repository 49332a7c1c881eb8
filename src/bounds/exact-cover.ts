import { type CoverClique, weightOf } from '../graph/fractional-cover.js';
import type { Groups } from '../graph/graph.js';
import { type Fractions, guessFractions, LARGEST_DENOMINATOR } from './fractions.js';
import type { WeightedClique } from './report.js';

/** A fractional clique cover whose weights are exact: each clique has the numerator at its index. */
export interface ExactCover extends Fractions {
  readonly cliques: Groups;
}

export function totalOf(cover: Fractions): number {
  return cover.numerators.reduce((sum, numerator) => sum + numerator, 0);
}

export function weightedCliques({ cliques, numerators, denominator }: ExactCover): WeightedClique[] {
  const weighted = cliques.map((agents, index) => ({ agents, weight: numerators[index] / denominator }));
  return weighted.filter(({ weight }) => weight > 0);
}

export function coverOfPartition(cliques: Groups): ExactCover {
  return { cliques, numerators: cliques.map(() => 1), denominator: 1 };
}

/** Turns a solver's cover into a true one. Where its weights are no simple fractions, they are rounded up. */
export function exactCover(size: number, cover: readonly CoverClique[]): ExactCover {
  const cliques = cover.map((clique) => clique.members);
  const weights = cover.map((clique) => clique.weight);
  const guess = guessFractions(weights);
  const guessed = guess && repairCover(size, cliques, guess);
  if (guessed && totalOf(guessed) / guessed.denominator <= weightOf(cover) * (1 + 1e-10)) return guessed;
  const numerators = weights.map((weight) => Math.ceil(weight * LARGEST_DENOMINATOR));
  return repairCover(size, cliques, { numerators, denominator: LARGEST_DENOMINATOR });
}

/** Gives each agent that lies in too little weight the rest, on a clique that holds it. */
function repairCover(size: number, given: Groups, fractions: Fractions): ExactCover {
  const { denominator } = fractions;
  const cliques = [...given];
  const numerators = [...fractions.numerators];
  const covered = new Float64Array(size);
  const holder = new Int32Array(size).fill(-1);
  cliques.forEach((clique, index) => {
    for (const agent of clique) {
      covered[agent] += numerators[index];
      holder[agent] = index;
    }
  });
  for (let agent = 0; agent < size; agent++) {
    const lacking = denominator - covered[agent];
    if (lacking <= 0) continue;
    const index = holder[agent] >= 0 ? holder[agent] : cliques.push([agent]) - 1;
    numerators[index] = (numerators[index] ?? 0) + lacking;
    for (const member of cliques[index]) covered[member] += lacking;
  }
  return { cliques, numerators, denominator };
}
