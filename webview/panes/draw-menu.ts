import { AreaTool } from '../../src/preview/tools/area.js';
import { ScaleTool } from '../../src/preview/tools/scale.js';
import { SELECT } from '../../src/preview/tools/select.js';
import type { Tool } from '../../src/preview/tools/tool.js';
import { WallTool } from '../../src/preview/tools/wall.js';
import { menu, type MenuItem } from '../controls.js';
import { chooseImage } from './add-image.js';
import type { Surface } from './surface.js';

interface DrawingTool {
  readonly title: string;
  /** On the map, it takes the tool or puts it down. */
  readonly key?: string;
  readonly tool: Tool;
}

export const DRAWING_TOOLS: readonly DrawingTool[] = [
  { title: 'Wall', key: 'W', tool: new WallTool() },
  { title: 'Walled region', tool: new AreaTool('walledRegion') },
  { title: 'Region', key: 'R', tool: new AreaTool('region') },
  { title: 'Obstacle', key: 'O', tool: new AreaTool('obstacle') },
  { title: 'Zone', key: 'Z', tool: new AreaTool('zone') },
  { title: 'Scale', tool: new ScaleTool() },
];

/** One button for all that a plan is drawn with. It shows which of them is in hand. */
export function createDrawMenu({ store, svg }: Surface): HTMLElement {
  const inHand = (): DrawingTool | undefined =>
    DRAWING_TOOLS.find(({ tool }) => tool.name === store.tools.tool.name);
  const itemOf = ({ title, key, tool }: DrawingTool): MenuItem => ({
    title,
    key,
    choose() {
      store.tools.take(tool);
      svg.focus({ preventScroll: true });
    },
  });
  const items = (): MenuItem[] => {
    const { image } = store.field;
    const offered = DRAWING_TOOLS.filter(({ tool }) => image ?? tool.name !== 'scale');
    return [
      ...offered.map(itemOf),
      { title: image ? 'Another picture…' : 'Picture…', choose: chooseImage },
      ...(inHand() ? [itemOf({ title: 'Stop drawing', key: 'Esc', tool: SELECT })] : []),
    ];
  };
  const control = menu('Draw', items);
  store.subscribe(() => {
    control.show(inHand()?.title);
    svg.classList.toggle('tracing', inHand() !== undefined);
  });
  return control.element;
}
