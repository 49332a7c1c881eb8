import { afterEach, describe, expect, test, vi } from 'vitest';
import { deletionsOf } from '../../../src/preview/deletion.js';
import { AgentTool } from '../../../src/preview/tools/agent.js';
import { LinkTool } from '../../../src/preview/tools/link.js';
import { SELECT } from '../../../src/preview/tools/select.js';
import { WallTool } from '../../../src/preview/tools/wall.js';
import { deskWith } from './desk.js';

const ROOM = `wall (0, 0) (10, 0) (10, 10)
agent a at (5, 5) { sector s radius 3 bearing 0 angle 90 }
agent b
`;
const CAMERA = { part: { kind: 'strategy', strategy: 0, agent: 0 }, handle: 'center', isOnMarker: true };
const node = (agent) => ({ pane: 'graph', part: { kind: 'agent', agent } });

afterEach(() => vi.useRealTimers());

describe('selecting', () => {
  test('a shaky click selects and edits nothing; Escape clears the selection', () => {
    const desk = deskWith(SELECT, ROOM);
    desk.drag([5, 5], [5.05, 5], CAMERA);
    expect(desk.selection).toMatchObject(CAMERA.part);
    expect(desk.history).toEqual([]);
    desk.tools.escape();
    expect(desk.selection).toBeUndefined();
  });

  test('a drag is one edit', () => {
    const desk = deskWith(SELECT, ROOM);
    desk.drag([5, 5], [9.9, 3], CAMERA);
    expect(desk.history).toHaveLength(1);
    expect(desk.field.agents[0].position).toEqual({ x: 10, y: 3 });
  });

  test.each(['escape', 'undo'])('%s drops a drag, and the release then does nothing', (key) => {
    const desk = deskWith(SELECT, ROOM);
    desk.tools.press(desk.aim([5, 5], CAMERA));
    desk.tools.move(desk.aim([7, 7]));
    expect(desk.sketch).toContain('ghost');
    desk.tools[key]();
    desk.tools.release(desk.aim([7, 7]));
    expect([desk.sketch, desk.history, desk.selection]).toEqual(['', [], undefined]);
  });

  test.each([
    ['with Shift', { ...CAMERA, pans: true }],
    ["on a trial's map", { ...CAMERA, pane: 'trial' }],
    ['from the background', {}],
  ])('a drag %s pans', (_, pointer) => {
    const desk = deskWith(SELECT, ROOM);
    expect(desk.tools.takesDrag(desk.aim([5, 5], pointer))).toBe(false);
    desk.drag([5, 5], [7, 7], pointer);
    expect([desk.history, desk.selection]).toEqual([[], undefined]);
  });

  test('a run of one key is one edit, and another key starts the next', () => {
    vi.useFakeTimers();
    const desk = deskWith(SELECT, ROOM);
    desk.select(CAMERA.part);
    for (const aspect of ['bearing', 'bearing', 'angle']) {
      desk.tools.nudge(aspect, { x: 1, y: 0 }, desk.aim());
    }
    expect(desk.history).toHaveLength(1);
    vi.runAllTimers();
    expect(desk.history).toHaveLength(2);
    expect(desk.written).toContain('bearing 10 angle 95');
  });
});

describe('deleting', () => {
  const TURNING = `region rect (0, 0) (10, 10) walled
zone hall rect (0, 0) (5, 10)
obstacle rect (6, 6) (8, 8)
agent a at (5, 5) { disk s radius 3; disk t radius 2 }
agent b at (2, 0)
a -> b
`;
  const labelsAfter = (...clicks) => {
    const desk = deskWith(SELECT, TURNING);
    for (const click of clicks) desk.click(...click);
    const deletions = deletionsOf(desk.field, desk.selection);
    desk.edit(deletions[0].edit);
    return deletions.map(({ label }) => label);
  };

  test.each([
    ["a camera's dot", [[[5, 5], CAMERA]], ['Delete agent', 'Delete strategy']],
    ['one of its views', [[[4, 4], { part: CAMERA.part }]], ['Delete strategy', 'Delete agent']],
    ['a link over a wall', [[[2, 0], { part: { kind: 'link', from: 0, to: 1 } }]], ['Delete link']],
    ['the inside of an obstacle', [[[7, 7], { part: CAMERA.part }]], ['Delete obstacle']],
    ["a zone's side", [[[0, 3]]], ['Delete zone']],
    ['the same line again', [[[0, 3]], [[0, 3]]], ['Delete region']],
  ])('a click on %s', (_, clicks, labels) => {
    expect(labelsAfter(...clicks)).toEqual(labels);
  });

  test.each(['zone', 'region'])('a %s that a requirement needs stays', (of) => {
    const desk = deskWith(SELECT, `${TURNING}require coverage 5% in hall\nrequire coverage 5%`);
    expect(() => desk.edit({ kind: 'removePart', part: { of, index: 0 } })).toThrow(/requirement|needs/);
  });
});

describe('linking', () => {
  test('a drag on the graph links two agents, whatever tool is in hand', () => {
    const desk = deskWith(new WallTool(), ROOM);
    desk.tools.press(desk.aim([0, 0], node(0)));
    desk.tools.release(desk.aim([3, 0], node(1)));
    expect([desk.written, desk.tools.tool.name]).toEqual(['a -> b', 'wall']);
  });

  test('Enter links to the selected agent', () => {
    const desk = deskWith(new LinkTool(1), ROOM);
    desk.click([0, 0], node(0));
    expect(desk.prompt.text).toContain('b → a');
    desk.tools.enter(desk.aim());
    expect([desk.written, desk.tools.tool]).toEqual(['b -> a', SELECT]);
  });
});

describe('adding agents', () => {
  test('a double click adds one camera, which faces the side of the wall that was clicked', () => {
    const desk = deskWith(new AgentTool(), ROOM);
    desk.doubleClick([9.9, 4]);
    expect(desk.field.agents.slice(2)).toMatchObject([{ position: { x: 10, y: 4 }, facing: 270 }]);
    desk.click([10.1, 4], { time: 5000 });
    expect(desk.field.agents.slice(3)).toMatchObject([{ position: { x: 10, y: 4 }, facing: 90 }]);
  });

  test('each click adds one of the chosen kind, until Escape', () => {
    const desk = deskWith(new AgentTool(), ROOM);
    desk.click([2, 2]);
    desk.tools.choose('disk');
    desk.tools.enter(desk.aim());
    expect(desk.tools.undo()).toBe(false);
    desk.tools.escape();
    desk.click([3, 3]);
    expect(desk.field.strategies.slice(1)).toMatchObject([
      { kind: 'sector', center: { x: 2, y: 2 } },
      { kind: 'disk', center: { x: 5, y: 5 } },
    ]);
  });
});

describe('tracing a wall', () => {
  test('it shows the length of its next side in the unit of the file', () => {
    const desk = deskWith(new WallTool(), 'unit ft');
    desk.click([1, 1]);
    desk.tools.move(desk.aim([4, 5]));
    expect(desk.sketch).toContain('>5 ft<');
  });

  test('a double click starts a wall, ends one or closes one, and leaves no stray corner', () => {
    const desk = deskWith(new WallTool(), '');
    desk.doubleClick([1, 1]);
    desk.doubleClick([2, 1], { snaps: false });
    desk.trace([3, 3], [4, 3], [4, 4]);
    desk.doubleClick([3, 3]);
    expect(desk.written).toBe('wall (1, 1) (2, 1)\nwall (3, 3) (4, 3) (4, 4) (3, 3)');
    expect(desk.tools.undo()).toBe(false);
  });

  test('it starts on the wall that it touches, ends on its last corner, and is one edit', () => {
    const desk = deskWith(new WallTool(), ROOM);
    desk.trace([9.9, 8], [6, 8.05], [6, 9], [6, 9]);
    expect([desk.written, desk.history.length]).toEqual(['wall (10, 8) (6, 8) (6, 9)', 1]);
  });

  test('it ends when it closes, or when another tool is taken', () => {
    const desk = deskWith(new WallTool(), ROOM);
    desk.trace([1, 1], [2, 1], [2, 2], [1.1, 1], [3, 3], [4, 4]);
    desk.tools.toggle(new AgentTool());
    expect(desk.written).toBe('wall (1, 1) (2, 1) (2, 2) (1, 1)\nwall (3, 3) (4, 4)');
  });

  test('undo takes back its corners one by one, and only then belongs to the text', () => {
    const desk = deskWith(new WallTool(), ROOM);
    desk.trace([1, 1], [2, 1], [2, 2]);
    expect(desk.tools.undo()).toBe(true);
    desk.trace([3, 3], [3, 3], [4, 4]);
    expect(desk.written).toBe('wall (1, 1) (2, 1) (3, 3)');
    expect([desk.tools.undo(), desk.tools.undo()]).toEqual([true, false]);
  });

  test('a wall that the host refuses comes back into the hand', () => {
    const desk = deskWith(new WallTool(), '');
    vi.spyOn(desk, 'edit').mockImplementationOnce(() => {});
    desk.trace([1, 1], [2, 1]);
    desk.doubleClick([2, 1]);
    desk.tools.restoreRefused();
    desk.click([2, 1]);
    expect(desk.written).toBe('wall (1, 1) (2, 1)');
  });

  test('Escape drops the wall, and then the tool', () => {
    const desk = deskWith(new WallTool(), ROOM);
    desk.trace([1, 1], [2, 1]);
    desk.tools.escape();
    expect(desk.tools.tool.name).toBe('wall');
    desk.tools.escape();
    expect([desk.tools.tool, desk.history]).toEqual([SELECT, []]);
  });
});
