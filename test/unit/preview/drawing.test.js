import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { firstPlacing, readLength } from '../../../src/preview/image-placing.js';
import { AreaTool } from '../../../src/preview/tools/area.js';
import { ScaleTool } from '../../../src/preview/tools/scale.js';
import { SELECT } from '../../../src/preview/tools/select.js';
import { hasMap } from '../../../src/render/map/places.js';
import { deskWith } from './desk.js';

test('a blank file has a map, and a file of links alone has none', () => {
  const texts = ['', '# a title\nunit m', 'agent a, b\na -> b'];
  expect(texts.map((text) => hasMap(readNetwork(text)))).toEqual([true, true, false]);
});

describe('areas', () => {
  test.each([
    ['region', 'region rect (1, 1) (4, 3)'],
    ['walledRegion', 'region rect (1, 1) (4, 3) walled'],
    ['obstacle', 'obstacle rect (1, 1) (4, 3)'],
    ['zone', 'zone zone1 rect (1, 1) (4, 3)'],
  ])('a drag, or two corners, draws a rectangle as %s', (role, written) => {
    const [byDrag, byClicks] = [deskWith(new AreaTool(role), ''), deskWith(new AreaTool(role), '')];
    byDrag.drag([1, 1], [4, 3]);
    byClicks.trace([1, 1], [4, 3], [4, 3]);
    expect([byDrag.written, byClicks.written]).toEqual([written, written]);
  });

  test('a drag shows the size, and a flat one draws nothing', () => {
    const desk = deskWith(new AreaTool('zone'), 'unit m');
    desk.tools.press(desk.aim([1, 1]));
    desk.tools.move(desk.aim([4, 3]));
    expect(desk.sketch).toContain('3 m × 2 m');
    desk.tools.release(desk.aim([4, 1]));
    expect(desk.history).toEqual([]);
  });

  test('a new region takes the place of the old one, and keeps its comment', () => {
    const desk = deskWith(new AreaTool('region'), 'agent a\nregion rect (0, 0) (9, 9) # the yard\n');
    desk.trace([1, 1], [4, 1.05], [4, 3], [1.05, 3], [1, 1]);
    expect(desk.text).toBe('agent a\nregion polygon (1, 1), (4, 1), (4, 3), (1, 3) # the yard\n');
  });

  test('a zone takes a name that is free', () => {
    const desk = deskWith(new AreaTool('zone'), 'zone zone2 rect (0, 0) (1, 1)');
    desk.drag([2, 2], [3, 3]);
    expect(desk.field.zones.map(({ name }) => name)).toEqual(['zone2', 'zone3']);
  });

  test('a polygon that crosses itself says so, and keeps its corners for a correction', () => {
    const desk = deskWith(new AreaTool('obstacle'), '');
    desk.trace([0, 0], [4, 0], [4, 4], [6, 2], [0, 0]);
    expect(desk.prompt).toMatchObject({ isProblem: true, text: expect.stringContaining('crosses itself') });
    desk.tools.undo();
    desk.click([0, 0]);
    expect(desk.written).toBe('obstacle polygon (0, 0) (4, 0) (4, 4)');
  });

  test('Escape drops the corners, and another tool keeps them', () => {
    const desk = deskWith(new AreaTool('obstacle'), '');
    desk.trace([5, 5], [6, 5], [6, 6]);
    desk.tools.escape();
    desk.trace([0, 0], [4, 0], [4, 4]);
    desk.tools.take(SELECT);
    expect(desk.written).toBe('obstacle polygon (0, 0) (4, 0) (4, 4)');
  });
});

describe('a picture', () => {
  const IMAGE = 'image "a.png" rect (0, 0) (30, 20)';

  function scaled(text, answer) {
    const desk = deskWith(new ScaleTool(), text);
    desk.doubleClick([1, 1]);
    expect(desk.prompt.question).toBeUndefined();
    desk.click([4, 5]);
    desk.tools.answer(answer);
    return desk;
  }

  test.each([
    ['', 'image "a b.png" rect (0, 0) (40, 20)\n'],
    [
      '# title\n\nregion rect (5, 5) (9, 9)',
      '# title\n\nregion rect (5, 5) (9, 9)\nimage "a b.png" rect (5, 5) (13, 9)',
    ],
    [`${IMAGE} # scan`, 'image "a b.png" rect (0, 0) (40, 20) # scan'],
  ])('keeps its proportions in %j', (text, result) => {
    const desk = deskWith(SELECT, text);
    desk.edit({ kind: 'setImage', image: firstPlacing(desk.field, 'a b.png', { width: 800, height: 400 }) });
    expect(desk.text).toBe(result);
  });

  test.each([
    [IMAGE, '10 m', 'unit m\nimage "a.png" rect (0, 0) (60, 40)'],
    [IMAGE, '2.5', 'image "a.png" rect (0, 0) (15, 10)'],
    [`unit m\n${IMAGE}`, '250cm', 'unit m\nimage "a.png" rect (0, 0) (15, 10)'],
    [`origin (4, 52)\n${IMAGE}`, '50 ft', 'origin (4, 52)\nimage "a.png" rect (0, 0) (91.44, 60.96)'],
  ])('in %j, two points that are %s apart set the scale, and tracing begins', (text, answer, result) => {
    const desk = scaled(text, answer);
    expect([desk.text, desk.history.length, desk.tools.tool.name]).toEqual([result, 1, 'wall']);
  });

  test('an answer that is no length is asked again, and undo takes back a point', () => {
    const desk = scaled(IMAGE, 'far');
    expect(desk.prompt).toMatchObject({ isProblem: true, question: { answer: 'far' } });
    desk.tools.undo();
    expect([desk.prompt.text, desk.history]).toEqual([expect.stringContaining('second point'), []]);
  });

  test.each([
    ['12,5 Metres', { length: 12.5, unit: 'm' }],
    [' .5km ', { length: 0.5, unit: 'km' }],
    ['0,125', { length: 0.125 }],
    [`12' 6"`, { length: 12.5, unit: 'ft' }],
    ['40 feet', { length: 40, unit: 'ft' }],
    ...['', '0', '-3 m', '1,200 mm', '3 cubits', '1.2.3', 'm'].map((text) => [text, undefined]),
  ])('reads the length %j', (text, length) => {
    expect(readLength(text)).toEqual(length);
  });
});
