import { mostBlindFor, reaches } from '../../bounds/fractions.js';
import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import { promiseFor } from '../../local/report.js';
import { Rivals } from '../../local/rivals.js';
import { createDag, type Dag } from '../../model/dag.js';
import { InputError } from '../../model/errors.js';
import { mustStop } from '../../work/deadline.js';
import { drive } from '../../work/drive.js';
import type { Steps } from '../../work/steps.js';
import { certify } from '../guarantee/certify.js';
import { bestOfAll } from '../guarantee/few-agents.js';
import { baseObstacleOf, notReached } from '../guarantee/obstacles.js';
import type { DesignTask, Proposal } from '../task.js';
import { LeastBlindSearch } from './best-design.js';
import { type DesignInput, LocalDesigner } from './designer.js';
import { leastBlindNotes, localReachNotes } from './notes.js';

/** Links and the local guarantee that is proved on them. `designer` is absent if it did not choose them. */
interface Certified {
  readonly dag: Dag;
  readonly localPromise: number;
  readonly designer?: LocalDesigner;
}

/** New links, in place of the file's, with the best local guarantee within the budget. */
export async function proposeLocal(task: DesignTask): Promise<Proposal> {
  const { problem, before, budget, stop } = task;
  const unlinked = createDag(problem.dag.size, []);
  const input = await drive(inputOf(task, unlinked), stop);
  const search = input && new LeastBlindSearch(input, task.onShare);
  if (search) await drive(search.run(), stop);

  const candidates = [
    certifiedBy(search?.best) ?? { dag: unlinked, localPromise: 1 / unlinked.size },
    await drive(bestOfFew(task, unlinked, 1), stop),
    // The search is a heuristic, which the file's own links may beat.
    budget.fits(problem.dag) ? { dag: problem.dag, localPromise: before.localGuarantee ?? 0 } : undefined,
  ].filter((candidate): candidate is Certified => candidate !== undefined);
  const [{ dag, localPromise, designer }] = candidates.sort((a, b) => b.localPromise - a.localPromise);
  const wasCut = mustStop(stop);
  const isOptimal = designer !== undefined && search?.isOptimal === true;
  return {
    dag,
    localPromise,
    wasCut,
    notesOn: (after) => leastBlindNotes(after, wasCut ? undefined : task.budget, designer, isOptimal),
  };
}

/** The links that are kept, and as few more as it can find that show `required`. Throws if it finds none. */
export async function proposeLocalReach(task: DesignTask, required: number): Promise<Proposal> {
  const base = task.kept ?? createDag(task.problem.dag.size, []);
  const found = await reach(task, base, required);
  if (typeof found !== 'object') throw notReached('local guarantee', required, found);
  const { dag, localPromise, designer } = found;
  const notes = localReachNotes(dag.linkCount - base.linkCount, required, task.kept === undefined, designer);
  return { dag, localPromise, wasCut: mustStop(task.stop), notesOn: () => notes };
}

/** Few links that show `required` without the file's own, if it finds any within the budget. */
export async function linksForLocalGuarantee(task: DesignTask, required: number): Promise<Dag | undefined> {
  const found = await reach(task, createDag(task.problem.dag.size, []), required);
  return typeof found === 'object' ? found.dag : undefined;
}

/** Failing that, why it found none; or nothing if it was stopped. */
async function reach(task: DesignTask, base: Dag, required: number): Promise<Certified | string | undefined> {
  const { budget, stop } = task;
  const obstacle = baseObstacleOf(base, required, budget);
  if (obstacle) return obstacle;
  const shown = base === task.kept ? (task.before.localGuarantee ?? 0) : 0;
  if (reaches(shown, required)) return { dag: base, localPromise: shown };

  let designer: LocalDesigner | undefined;
  function* search(): Steps<Certified | string> {
    const { lower } = (yield* certify(base, stop.deadline ?? Infinity, required)).guarantee;
    if (reaches(lower, required)) return { dag: base, localPromise: lower };
    designer = new LocalDesigner(yield* inputOf(task, base), mostBlindFor(required));
    yield* designer.start();
    task.onShare(0.3);
    yield* designer.improve();
    const found = certifiedBy(designer) ?? (yield* bestOfFew(task, base, required));
    return found && reaches(found.localPromise, required) ? found : designer.whyNot;
  }
  return (await drive(search(), stop)) ?? certifiedBy(designer);
}

function* inputOf({ field, budget, stop }: DesignTask, base: Dag): Steps<DesignInput> {
  if (!field) throw new InputError('no-places', 'The local guarantee needs the places of a network.');
  const sets = yield* new Rivals(field).all();
  return { field, sets, base, budget, deadline: stop.deadline ?? Infinity };
}

function certifiedBy(designer: LocalDesigner | undefined): Certified | undefined {
  return designer?.best && { dag: designer.best, localPromise: promiseFor(designer.blind), designer };
}

/** The exact worst case of a few agents can promise more than k does, and holds for these strategies too. */
function* bestOfFew({ budget, stop }: DesignTask, base: Dag, enough: number): Steps<Certified | undefined> {
  if (base.size > MOST_AGENTS_FOR_EXACT) return undefined;
  const design = yield* bestOfAll(base, budget, enough, stop.deadline ?? Infinity);
  return design && { dag: design.dag, localPromise: design.guarantee };
}
