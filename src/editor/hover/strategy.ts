import type { Field } from '../../model/network.js';
import type { Choice, Coverage } from '../../solve/results.js';
import { formatCount, formatValue } from '../../text/numbers.js';
import { boldName, paragraphs } from './markdown.js';

const MOST_USERS = 6;

/** For one agent, or else for each agent that may use the strategy. */
export function strategyHover(field: Field, strategy: number, agent?: number, coverage?: Coverage): string {
  const { kind, name, shared } = field.strategies[strategy];
  const title = `${shared ? 'Shared strategy' : 'Strategy'} ${boldName(name)}, a ${kind}`;
  if (!coverage) return title;

  const isUser = (choice: Choice): boolean =>
    agent === undefined ? field.agents[choice.agent].strategies.includes(strategy) : choice.agent === agent;
  const users = coverage.greedy.choices.filter(isUser);
  users.sort((a, b) => Number(b.strategy === strategy) - Number(a.strategy === strategy));
  return paragraphs(
    title,
    `Alone it is worth ${formatValue(coverage.standAloneValues[strategy])}.`,
    ...users.slice(0, MOST_USERS).map((choice) => describeOutcome(field, strategy, choice)),
    users.length > MOST_USERS && `${formatCount(users.length - MOST_USERS, 'more agent')} may use it.`,
    users.length === 0 && 'No agent uses it.',
  );
}

function describeOutcome(field: Field, strategy: number, choice: Choice): string {
  const agent = field.agents[choice.agent];
  const gain = formatValue(choice.gains[agent.strategies.indexOf(strategy)]);
  const seen = `${boldName(agent.name)} saw a gain of ${gain}`;
  if (choice.strategy === strategy) {
    return `${seen}, and picks it: ${reasonForWin(agent.strategies.length, choice)}.`;
  }
  const winner = boldName(field.strategies[choice.strategy ?? strategy].name);
  if (choice.ties.includes(strategy)) {
    return `${seen}. It ties with ${winner}, which wins for being declared first.`;
  }
  return `${seen}. It loses to ${winner}, which gains ${formatValue(choice.seenGain)}.`;
}

function reasonForWin(strategyCount: number, choice: Choice): string {
  if (strategyCount === 1) return 'it has no other strategy';
  if (choice.ties.length === 0) return 'no other strategy gains as much';
  return `it ties with ${formatCount(choice.ties.length, 'other')} and is declared first`;
}

export function targetHover(field: Field, target: number, coverage?: Coverage): string {
  const { name, weight } = field.targets[target];
  const title = `Target ${boldName(name)}, of weight ${formatValue(weight)}`;
  if (!coverage || field.objective !== 'targets') return title;
  if (coverage.unreachableTargets.includes(target)) {
    return paragraphs(title, 'No strategy of any agent covers it.');
  }
  return paragraphs(
    title,
    `The greedy picks ${coverage.coveredTargets.includes(target) ? 'cover' : 'miss'} it.`,
  );
}
