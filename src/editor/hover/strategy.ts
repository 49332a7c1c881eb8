import { compassPointOf } from '../../geometry/bearings.js';
import type { Field, Strategy } from '../../model/network.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import { isSensor, listedTargetsOf, rimStrengthOf, shapeOf, strengthOf } from '../../shapes/table.js';
import { type Choice, ownRun, type RunAnalysis } from '../../solve/results.js';
import { formatCount, formatValue } from '../../text/numbers.js';
import { summaryOf } from '../statement-help.js';
import { boldName, paragraphs } from './markdown.js';
import { reasonOfTie } from './protocol.js';

const MOST_USERS = 6;

/** For one agent, or else for each agent that may use the strategy. */
export function strategyHover(
  field: Field,
  strategy: number,
  agent?: number,
  coverage?: RunAnalysis,
): string {
  const title = describeStrategy(field.strategies[strategy]);
  if (field.strategies[strategy].fixed) return paragraphs(title, summaryOf('fixed'));
  const isDefault = agent !== undefined && field.agents[agent].default === strategy;
  const heading = paragraphs(title, isDefault && summaryOf('default'));
  if (!coverage) return heading;

  const worth = formatValue(coverage.standAloneValues[strategy]);
  const isUser = (choice: Choice): boolean =>
    agent === undefined ? field.agents[choice.agent].strategies.includes(strategy) : choice.agent === agent;
  const users = ownRun(coverage).choices.filter(isUser);
  users.sort((a, b) => Number(b.strategy === strategy) - Number(a.strategy === strategy));
  return paragraphs(
    heading,
    hasFixed(field) ? `Alone it adds ${worth} to the fixed strategies.` : `Alone it is worth ${worth}.`,
    ...users.slice(0, MOST_USERS).map((choice) => describeOutcome(field, strategy, choice)),
    users.length > MOST_USERS && `${formatCount(users.length - MOST_USERS, 'more agent')} may use it.`,
    users.length === 0 && 'No agent uses it.',
  );
}

function describeStrategy(strategy: Strategy): string {
  const unfixed = strategy.shared ? 'Shared strategy' : 'Strategy';
  const role = strategy.fixed ? 'Fixed strategy' : unfixed;
  const title = `${role} ${boldName(strategy.name)}, a ${strategy.kind}`;
  const view = isSensor(strategy) && shapeOf(strategy).describe?.(strategy);
  const facing = isSensor(strategy) && describeFacing(strategy.facing);
  return paragraphs(title, [view, facing, describeStrength(strategy)].filter(Boolean).join(' '));
}

export function describeFacing(facing: number | undefined): string | undefined {
  if (facing === undefined) return undefined;
  return `Walls block it as they would a point just ${compassPointOf(facing)} of where it stands.`;
}

function describeStrength(strategy: Strategy): string | undefined {
  const [atCenter, atRim] = [strengthOf(strategy), rimStrengthOf(strategy)];
  if (listedTargetsOf(strategy)?.strengths) return 'Its strength differs from target to target.';
  if (atCenter === atRim) return atCenter === 1 ? undefined : `Its strength is ${formatValue(atCenter)}.`;
  return `Its strength goes from ${formatValue(atCenter)} at the centre to ${formatValue(atRim)} at the rim.`;
}

function hasFixed({ strategies }: Field): boolean {
  return strategies.some((strategy) => strategy.fixed);
}

function describeOutcome(field: Field, strategy: number, choice: Choice): string {
  const agent = field.agents[choice.agent];
  const gain = formatValue(choice.gains[agent.strategies.indexOf(strategy)]);
  const seen = `${boldName(agent.name)} counted on a gain of ${gain}`;
  if (choice.strategy === strategy) {
    return `${seen}, and picks it: ${reasonForWin(field, choice)}.`;
  }
  const winner = boldName(field.strategies[choice.strategy ?? strategy].name);
  if (choice.ties.includes(strategy)) {
    return `${seen}. It ties with ${winner}, which wins for being ${reasonOfTie(field, choice)}.`;
  }
  return `${seen}. It loses to ${winner}, which gains ${formatValue(choice.seenGain)}.`;
}

function reasonForWin(field: Field, choice: Choice): string {
  if (field.agents[choice.agent].strategies.length === 1) return 'it has no other strategy';
  if (choice.ties.length === 0) return 'no other strategy gains as much';
  return `it ties with ${formatCount(choice.ties.length, 'other')} and is ${reasonOfTie(field, choice)}`;
}

export function targetHover(field: Field, target: number, coverage?: RunAnalysis): string {
  const { name, weight } = field.targets[target];
  const title = `Target ${boldName(name)}, of weight ${formatValue(weight)}`;
  if (!coverage || !OBJECTIVE_TRAITS[field.objective].scoresTargets) return title;
  if (coverage.unreachableTargets.includes(target)) {
    return paragraphs(title, 'No strategy of any agent covers it.');
  }
  return paragraphs(
    title,
    `The greedy picks${hasFixed(field) ? ' and the fixed strategies' : ''} ${coverage.coveredTargets.includes(target) ? 'cover' : 'miss'} it.`,
  );
}
