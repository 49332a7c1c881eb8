import type { BoundId, BoundsReport, RequirementVerdict } from '../bounds/report.js';
import type { LiveCoverage } from '../coverage/results.js';
import type { ChosenPicks } from '../handover/picks.js';
import type { LocalGuarantee, LocalVerdict } from '../local/report.js';
import { createDag, type Dag, type Link } from '../model/dag.js';
import { lastAnswer } from '../model/last-answer.js';
import type { Field, Point } from '../model/network.js';
import { runTitleOf } from '../model/protocol.js';
import type { SelectedPart } from '../model/selection.js';
import type { Playback } from '../solve/protocols/playback.js';
import { ownRun, type Run, type RunAnalysis, type SynchronousRun } from '../solve/results.js';
import type { ReplayedTrial, StressResult } from '../trials/results.js';

/** All that a picture can show of one text. */
export interface Scene {
  readonly title: string;
  readonly field: Field;
  readonly dag: Dag;
  /** The plan's image, as a data URL. */
  readonly image?: string;
  readonly bounds: BoundsReport;
  /** Whether the bounds may still narrow. */
  readonly searching?: boolean;
  readonly verdict?: RequirementVerdict;
  readonly coverage?: RunAnalysis;
  /** What the file's own picks see and miss. In a large file it comes after the rest. */
  readonly seen?: LiveCoverage;
  readonly synchronous?: SynchronousRun;
  readonly playback?: Playback;
  readonly local?: LocalGuarantee;
  readonly localVerdict?: LocalVerdict;
  readonly stress?: StressResult;
  /** Present if the scene is not the file as written, but this trial's world. */
  readonly trial?: ReplayedTrial;
}

/** `greedy` stands for the file's own run, whatever its protocol. */
export type RunName = 'greedy' | 'fullInformation' | 'optimum';

export interface Step {
  readonly by: 'agent' | 'round' | 'message';
  /** From 0. */
  readonly index: number;
}

/** What the user chose to look at. */
export interface View {
  readonly run: RunName;
  /** An export may show these in place of the run. What the scene says is seen is then of them. */
  readonly picks?: ChosenPicks;
  readonly step?: Step;
  readonly selection?: SelectedPart;
  /** The bound whose certificate is marked. */
  readonly bound?: BoundId | 'local';
  /** Shows the stress test in place of the run: all its trials at once, or the bad one. */
  readonly trials?: 'all' | 'bad';
  /** The piece of unseen ground that is marked, by its rank. */
  readonly unseenPiece?: number;
  /** Whether the selection has its handles. An export has none. */
  readonly isEditable?: boolean;
  readonly linksOnMap?: boolean;
  /** Thousands of small marks are drawn as a few shapes, which is quick but leaves them without names. */
  readonly mergesMarks?: boolean;
  /** A link that is not in the file, shown as it would be. */
  readonly suggestion?: Link;
}

export function runOf(run: RunName, coverage: RunAnalysis): Run {
  return run === 'fullInformation' ? coverage.fullInformation : ownRun(coverage);
}

export function runTitle(run: RunName, field: Field, { optimum }: RunAnalysis): string {
  if (run === 'optimum') return optimum.proved ? 'Optimum' : 'Best known';
  return run === 'greedy' ? runTitleOf(field) : 'Full information';
}

/** The scene that the panes draw: the file as written, or the world of its bad trial. */
export function shownScene(scene: Scene, view: View): Scene {
  return view.trials === 'bad' ? badTrialScene(scene) : scene;
}

const badTrialScene = lastAnswer((scene: Scene): Scene => {
  const trial = scene.stress?.badTrial;
  if (!trial || !scene.coverage) return scene;
  const coverage = {
    ...scene.coverage,
    greedy: trial.run,
    protocol: undefined,
    blindOverlaps: scene.dag.sees.map(() => []),
  };
  return {
    ...scene,
    field: trial.field,
    dag: createDag(scene.dag.size, trial.links),
    coverage,
    seen: undefined,
    trial,
  };
});

/** Where the most blind rivals meet, if that has a position. */
export function localPlaceOf({ field, local }: Scene): Point | undefined {
  return local?.target === undefined ? local?.at : field.targets[local.target].position;
}

/** The tallies of what is seen, if the view shows the very picks that they are of. */
export function seenInView({ seen }: Scene, { run, picks, step, trials }: View): LiveCoverage | undefined {
  return (run === 'greedy' || picks) && !step && !trials ? seen : undefined;
}

/** Where the map puts its crosshairs. */
export function markedPlaceOf(scene: Scene, view: View): Point | undefined {
  if (view.bound === 'local') return localPlaceOf(scene);
  return view.unseenPiece === undefined
    ? undefined
    : seenInView(scene, view)?.unseen.at(view.unseenPiece)?.at;
}
