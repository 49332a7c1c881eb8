import { parseDocument } from '../src/language/document.js';
import { createDag, type Dag } from '../src/model/dag.js';
import { lastAnswer } from '../src/model/last-answer.js';
import type { Field } from '../src/model/network.js';
import type { SelectedPart } from '../src/model/selection.js';
import type { Snapshot } from '../src/preview/to-page.js';
import { stepCount } from '../src/render/frame.js';
import { type GraphLayout, nodeWidth } from '../src/render/layout/layout.js';
import { plainLayout } from '../src/render/layout/plain.js';
import { ringLayout, suitsRing } from '../src/render/layout/ring.js';
import type { Picture } from '../src/render/picture.js';
import type { Scene, View } from '../src/render/scene.js';
import type { State } from './state.js';

const networkOf = lastAnswer((text: string): { field: Field; dag: Dag } => {
  const { field, links } = parseDocument(text);
  return { field, dag: createDag(field.agents.length, links.list) };
});

const sceneOf = lastAnswer((snapshot: Snapshot): Scene => ({ ...snapshot, ...networkOf(snapshot.text) }));

const layoutOf = lastAnswer((field: Field, dag: Dag, isRing: boolean, layered?: GraphLayout): GraphLayout => {
  const widths = field.agents.map((agent) => nodeWidth(agent.name));
  return isRing ? ringLayout(dag, widths) : (layered ?? plainLayout(dag, widths));
});

/** An edit may have removed what the view points at. */
const viewOn = lastAnswer((scene: Scene, view: View): View => {
  const { selection, step, bound, suggestion } = view;
  const lastStep = step ? stepCount(scene, step.by) - 1 : -1;
  return {
    run: scene.coverage ? view.run : 'greedy',
    step:
      step && scene.coverage && lastStep >= 0
        ? { ...step, index: Math.min(step.index, lastStep) }
        : undefined,
    selection: selection && exists(scene, selection) ? selection : undefined,
    bound: scene.bounds.bounds.some(({ id }) => id === bound) ? bound : undefined,
    suggestion: suggestion?.every((agent) => agent < scene.dag.size) ? suggestion : undefined,
  };
});

export function pictureOf({
  snapshot,
  view,
  viewBoxes,
  sideBySide,
  arrangement,
}: State): Picture | undefined {
  if (!snapshot) return undefined;
  const scene = sceneOf(snapshot);
  const isRing = arrangement ? arrangement === 'ring' : suitsRing(scene.dag);
  const layout = layoutOf(scene.field, scene.dag, isRing, snapshot.layout);
  return { scene, view: viewOn(scene, view), layout, viewBoxes, sideBySide };
}

function exists({ field, dag }: Scene, selection: SelectedPart): boolean {
  switch (selection.kind) {
    case 'agent':
      return selection.agent < dag.size;
    case 'strategy':
      return selection.strategy < field.strategies.length && (selection.agent ?? -1) < dag.size;
    case 'target':
      return selection.target < field.targets.length;
    case 'link':
      return dag.sees.at(selection.to)?.includes(selection.from) ?? false;
  }
}
