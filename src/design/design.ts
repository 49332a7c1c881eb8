import { reaches } from '../bounds/fractions.js';
import { limitOfProof } from '../bounds/protocols.js';
import { createDag } from '../model/dag.js';
import { fieldOf } from '../model/linked.js';
import type { Network } from '../model/network.js';
import { workingDag } from '../radio/message-loss.js';
import { type Problem, problemFrom } from '../solve/problem.js';
import { isProblem } from '../trials/source.js';
import { findStaticPicks } from '../trials/static-picks.js';
import { checkOptions, mustStop, shareOfTime, type ThreadedOptions } from '../work/deadline.js';
import { budgetOf } from './budget/budget-of.js';
import { checkGoal } from './goals.js';
import { notReached } from './guarantee/obstacles.js';
import { judge } from './judge.js';
import { CUT_SHORT, lossNotes, payoffNote, requirementNotes, trialNotes } from './notes.js';
import type { CheckedDesign, DesignGoal, DesignProgress, DesignSummary } from './results.js';
import { propose } from './searches.js';
import { summarize } from './summary.js';
import { hasChoices, teamRulesOf, withDefaults } from './task.js';
import { promisedBy } from './wording.js';

/** Progress is counted in hundredths; the search has those between the two summaries. */
const PROGRESS = { searchBegins: 5, searchEnds: 90, total: 100 };
/** The shares of the time that is left which each stage may take. The trials have the rest. */
const TIME = { before: 0.15, staticPicks: 0.4, search: 0.85, after: 0.6 };

/**
 * New links for a network, or for a problem with any objective: acyclic, within the budget, and the same on
 * every run that is not stopped early, with any number of threads. Throws an InputError if the goal makes no
 * sense for the input, or cannot be reached.
 */
export async function designLinks(
  input: Network | Problem,
  goal: DesignGoal,
  options: ThreadedOptions<DesignProgress> = {},
): Promise<CheckedDesign> {
  const problem = problemFrom(input);
  const field = isProblem(input) ? undefined : fieldOf(input);
  const subject = { problem, field };
  const { ownLinks, aimsAtGuarantee } = checkGoal(goal, {
    hasStrategies: hasChoices(subject),
    hasPlaces: field !== undefined,
  });
  checkOptions(options);
  const given = goal.kind === 'prune' ? { existing: true } : goal;
  // Where only the file's own links may be used, keeping them all would leave nothing to choose.
  const kept = ownLinks === 'kept' && !given.existing ? workingDag(field, problem.dag) : undefined;
  const directing = { weighsLosses: goal.kind === 'expected', kept: kept ?? createDag(problem.dag.size, []) };
  const budget = budgetOf(given, problem.dag, field, ownLinks === 'thinned' ? undefined : directing);
  const report = progressReporter(options);

  report(0);
  const begun = performance.now();
  const before = await summarize(subject, problem.dag, shareOfTime(options, TIME.before));
  // The summary of the new links will take about as long again.
  const deadline = (options.deadline ?? Infinity) - (performance.now() - begun);
  const staticPicks = hasChoices(subject)
    ? await findStaticPicks(problem, shareOfTime(options, TIME.staticPicks))
    : undefined;
  const stop = shareOfTime({ ...options, deadline }, TIME.search);
  const { searchBegins, searchEnds, total } = PROGRESS;
  const onShare = (share: number): void => report(searchBegins + share * (searchEnds - searchBegins));
  onShare(0);
  const proposal = await propose(goal, {
    ...subject,
    before,
    staticPicks,
    budget,
    kept,
    stop,
    onShare,
    threads: options.threads,
  });
  const links = budget.check(proposal.dag, kept);
  onShare(1);
  const designed = withDefaults(subject, proposal.defaults);
  const scheme = { dag: proposal.dag, defaults: designed.problem.defaults };
  const after = await summarize(designed, scheme.dag, shareOfTime(options, TIME.after), proposal);
  const limit = limitOfProof(teamRulesOf(designed));
  if (limit && goal.kind === 'reach') refuseUnlessReached(goal, after, limit);
  const judgement = staticPicks && (await judge(subject, scheme, staticPicks, options));
  report(total);

  const notes = [
    ...(judgement ? [payoffNote(judgement, designed)] : []),
    // What a search for a guarantee has to say is about the paper's greedy.
    ...(limit && aimsAtGuarantee ? [] : proposal.notesOn(after)),
    ...(limit ? [limit] : []),
    ...(judgement ? trialNotes(goal, judgement, after, field) : []),
    ...(field ? [...lossNotes(field, problem.dag, scheme.dag, kept), ...requirementNotes(field, after)] : []),
  ];
  const complete = !proposal.wasCut && !mustStop(options);
  if (!complete) notes.push(CUT_SHORT);
  return {
    links,
    ...(proposal.defaults && { defaults: proposal.defaults }),
    before: { ...before, ...(judgement && { expected: judgement.before }) },
    after: { ...after, ...(judgement && { expected: judgement.after }) },
    ...(judgement && { static: judgement.static, payoff: judgement.payoff }),
    notes,
    complete,
  };
}

/** The searches certify links for the paper's greedy, and less may hold for the file's own team. */
function refuseUnlessReached(
  { guarantee, local }: DesignGoal & { kind: 'reach' },
  after: DesignSummary,
  why: string,
): void {
  const promised = promisedBy(after);
  if (reaches((local ? promised.local : promised.lower) ?? 0, guarantee)) return;
  throw notReached(local ? 'local guarantee' : 'guarantee', guarantee, why);
}

function progressReporter({ onProgress }: ThreadedOptions<DesignProgress>): (done: number) => void {
  let shown = -1;
  return (done) => {
    if (Math.floor(done) <= shown) return;
    shown = Math.floor(done);
    onProgress?.({ done: shown, total: PROGRESS.total });
  };
}
