import { isSamePoint } from '../geometry/points.js';
import { barriersOf } from '../geometry/barriers.js';
import type { Field, Point, Sector } from '../model/network.js';
import { ghostNote, ghostOfLine, ghostOfPoint, ghostOfSector } from '../render/map/ghost.js';
import type { Child } from '../render/drawing/markup.js';
import type { Viewport } from '../render/drawing/viewport.js';
import { sectorOf } from '../shapes/table.js';
import type { PageEdit } from './from-page.js';

/** What an edit of the map would do, drawn over the map before the text has changed. */
export function sketchOf(field: Field, edit: PageEdit, viewport: Viewport): Child {
  const sensor = (sector: Sector): Child => ghostOfSector(field, sector, viewport);
  const point = (at: Point): Child => ghostOfPoint(at, viewport);
  switch (edit.kind) {
    case 'moveSensor': {
      const sector = sectorOf(field.strategies[edit.strategy]);
      return sector && [sensor({ ...sector, center: edit.to }), point(edit.to)];
    }
    case 'reshape': {
      const sector = sectorOf(field.strategies[edit.strategy]);
      const note = Object.entries(edit.sizes).map(([word, size]) => `${word} ${size}`);
      return sector && [sensor({ ...sector, ...edit.sizes }), ghostNote(note.join(' '))];
    }
    case 'moveAgent':
      return point(edit.to);
    case 'moveCorner':
      return [
        neighborsOf(field, edit.from).map((end) => ghostOfLine([end, edit.to], viewport)),
        point(edit.to),
      ];
    case 'addAgent':
      return [edit.sensors.map((sizes) => sensor({ ...sizes, center: edit.position })), point(edit.position)];
    case 'addWall':
      return [ghostOfLine(edit.points, viewport), edit.points.map(point)];
    default:
      return undefined;
  }
}

/** The far ends of the sides that meet at a corner. */
function neighborsOf(field: Field, corner: Point): Point[] {
  return barriersOf(field)
    .sidesNear(corner, 0)
    .filter(({ from, to }) => isSamePoint(from, corner) || isSamePoint(to, corner))
    .map(({ from, to }) => (isSamePoint(from, corner) ? to : from));
}
