import type { Field, Protocol } from '../../model/network.js';
import { protocolOf, sweepsOf } from '../../model/protocol.js';
import { formatCoverage } from '../../model/units.js';
import type { Choice, RunAnalysis } from '../../solve/results.js';
import { formatCount } from '../../text/numbers.js';
import { paragraphs } from './markdown.js';

export function protocolHover(field: Field, coverage?: RunAnalysis): string {
  const run = coverage?.protocol;
  const traffic = run && `${formatCount(run.messages, 'message')} in ${formatCount(run.rounds, 'round')}`;
  return paragraphs(
    describeProtocol(protocolOf(field)),
    run &&
      `Here it takes ${traffic} and covers ${formatCoverage(run.value, field)}, ` +
        `against ${formatCoverage(coverage.greedy.value, field)} for the paper's greedy.`,
  );
}

/** What lets a pick win its ties, to follow "is" or "being". */
export function reasonOfTie({ agents }: Field, { agent, strategy, ties }: Choice): string {
  const { strategies, default: ownDefault } = agents[agent];
  if (strategy === ownDefault) return 'the default';
  const first = strategies.find((each) => each === strategy || ties.includes(each));
  const beatsDefault = ownDefault !== undefined && ties.includes(ownDefault);
  return strategy === first && !beatsDefault ? 'declared first' : 'the pick of the sweep before';
}

function describeProtocol(protocol: Protocol): string {
  const sweeps = sweepsOf(protocol);
  if (sweeps === 1) return 'Each agent decides once, in order, and sends its pick along its links.';
  if (sweeps === undefined) {
    return 'In each round, undecided agents bid their best gains. One that outbids all its neighbors takes its pick.';
  }
  return `In each of ${sweeps} sweeps, every agent answers the latest picks that it has, and tells its neighbors both ways.`;
}
