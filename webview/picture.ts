import { boundsProvedFor } from '../src/bounds/protocols.js';
import { promisesOf } from '../src/local/promises.js';
import { createDag, type Dag } from '../src/model/dag.js';
import { lastAnswer } from '../src/model/last-answer.js';
import type { Field } from '../src/model/network.js';
import { cornersOf } from '../src/model/plan-parts.js';
import type { SelectedPart } from '../src/model/selection.js';
import { type Topology, unpackField, unpackLinks } from '../src/preview/packed-network.js';
import type { Snapshot } from '../src/preview/to-page.js';
import { stepCount } from '../src/render/frame.js';
import { type GraphLayout, nodeWidth } from '../src/render/layout/layout.js';
import { plainLayout } from '../src/render/layout/plain.js';
import { ringLayout, suitsRing } from '../src/render/layout/ring.js';
import { defaultLinksOnMap, defaultPanes, type Picture } from '../src/render/picture.js';
import type { Scene, View } from '../src/render/scene.js';
import type { State } from './state.js';

const fieldOf = lastAnswer(unpackField);
const dagOf = lastAnswer((topology: Topology) => createDag(topology.size, unpackLinks(topology)));

/** The same scene for as long as its parts are the same, so that the progress of a search redraws nothing. */
function sceneOf(snapshot: Snapshot, previous: Scene | undefined): Scene {
  const { contents, terms, topology, title, image, bounds, searching, verdict, local, localVerdict } =
    snapshot;
  const { coverage, seen, synchronous, playback, stress } = snapshot;
  const network = { field: fieldOf(contents, terms), dag: dagOf(topology) };
  const results = {
    bounds,
    searching,
    verdict,
    local,
    localVerdict,
    coverage,
    seen,
    synchronous,
    playback,
    stress,
  };
  const scene: Scene = { title, image, ...network, ...results };
  const parts = Object.keys(scene) as (keyof Scene)[];
  return previous && parts.every((part) => scene[part] === previous[part]) ? previous : scene;
}

const firstPanesOf = lastAnswer(defaultPanes);

const layoutOf = lastAnswer((field: Field, dag: Dag, isRing: boolean, layered?: GraphLayout): GraphLayout => {
  const widths = field.agents.map((agent) => nodeWidth(agent.name));
  return isRing ? ringLayout(dag, widths) : (layered ?? plainLayout(dag, widths));
});

/** An edit may have removed what the view points at. */
const viewOn = lastAnswer((scene: Scene, view: View, showsTrials: boolean, linksOnMap: boolean): View => {
  const { selection, step, bound, suggestion } = view;
  const marked = {
    selection: selection && exists(scene, selection) ? selection : undefined,
    linksOnMap,
    mergesMarks: true,
    isEditable: true,
  };
  if (showsTrials) return { ...marked, run: 'greedy', trials: view.trials ?? 'all' };

  // Rounds belong to the paper's greedy and messages to any other run, and an edit may turn one into the other.
  const otherUnit = scene.coverage?.protocol ? 'round' : 'message';
  const lastStep = step && step.by !== otherUnit && scene.coverage ? stepCount(scene, step.by) - 1 : -1;
  const hasBound =
    bound === 'local'
      ? promisesOf(scene.field, scene).local !== null
      : boundsProvedFor(scene.field, scene.bounds).some(({ id }) => id === bound);
  return {
    ...marked,
    run: scene.coverage ? view.run : 'greedy',
    step: step && lastStep >= 0 ? { ...step, index: Math.min(step.index, lastStep) } : undefined,
    bound: hasBound ? bound : undefined,
    unseenPiece: view.unseenPiece,
    suggestion: suggestion?.every((agent) => agent < scene.dag.size) ? suggestion : undefined,
  };
});

export function pictureOf(state: State, previous: Picture | undefined): Picture | undefined {
  const { snapshot, viewBoxes, arrangement } = state;
  if (!snapshot) return undefined;
  const scene = sceneOf(snapshot, previous?.scene);
  const isRing = arrangement ? arrangement === 'ring' : suitsRing(scene.dag);
  const layout = layoutOf(scene.field, scene.dag, isRing, snapshot.layout);
  const panes = state.panes ?? firstPanesOf(scene);
  const showsTrials = state.tab === 'stress' && scene.stress !== undefined;
  const linksOnMap = state.linksOnMap ?? defaultLinksOnMap(scene, panes, showsTrials);
  return {
    scene,
    view: viewOn(scene, state.view, showsTrials, linksOnMap),
    layout,
    viewBoxes,
    panes,
    isOutdated: state.freshness.kind !== 'current',
  };
}

function exists({ field, dag }: Scene, selection: SelectedPart): boolean {
  switch (selection.kind) {
    case 'agent':
      return selection.agent < dag.size;
    case 'strategy':
      return selection.strategy < field.strategies.length && (selection.agent ?? -1) < dag.size;
    case 'plan':
      return (selection.corner ?? 0) < cornersOf(field, selection).length;
    case 'target':
      return selection.target < field.targets.length;
    case 'link':
      return dag.sees.at(selection.to)?.includes(selection.from) ?? false;
  }
}
