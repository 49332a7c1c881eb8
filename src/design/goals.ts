import { InputError } from '../model/errors.js';
import { refuseBadGuarantee } from './constraints.js';
import { proposeCoverage, proposePruned } from './coverage/proposals.js';
import { proposeExpected } from './expected/proposals.js';
import { proposeGuarantee, proposeLocalGuarantee, proposeReach } from './proposals.js';
import type { DesignGoal } from './results.js';
import { type DesignSubject, type DesignTask, hasChoices, type Proposal } from './task.js';

export const GOALS: readonly DesignGoal['kind'][] = [
  'expected',
  'coverage',
  'guarantee',
  'local',
  'reach',
  'prune',
];

/** The search for a goal. It throws, before any work is done, if the goal makes no sense for the subject. */
export function proposerFor(
  goal: DesignGoal,
  subject: DesignSubject,
): (task: DesignTask) => Promise<Proposal> {
  switch (goal.kind) {
    case 'expected':
    case 'coverage': {
      refuseWithoutStrategies(subject, 'there is no coverage to design for');
      const propose = goal.kind === 'expected' ? proposeExpected : proposeCoverage;
      return (task) => propose(task, goal);
    }
    case 'prune':
      refuseWithoutStrategies(subject, 'there are no picks to keep');
      return proposePruned;
    case 'guarantee':
      return (task) => proposeGuarantee(task, goal);
    case 'local':
      refuseWithoutPlaces(subject);
      return (task) => proposeLocalGuarantee(task, goal);
    case 'reach':
      refuseBadGuarantee(goal.guarantee);
      if (goal.local) refuseWithoutPlaces(subject);
      return (task) => proposeReach(task, goal.guarantee, goal.local === true);
  }
}

function refuseWithoutStrategies(subject: DesignSubject, lack: string): void {
  if (hasChoices(subject)) return;
  const advice = 'Give the agents disks or sets, or design for the guarantee.';
  throw new InputError('no-strategies', `No agent has a strategy, so ${lack}. ${advice}`);
}

function refuseWithoutPlaces(subject: DesignSubject): void {
  refuseWithoutStrategies(subject, 'there is no local guarantee');
  if (subject.field) return;
  throw new InputError(
    'no-places',
    'The local guarantee is about places, so it needs a network and not a problem.',
  );
}
