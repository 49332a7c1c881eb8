import { isSamePoint } from '../geometry/points.js';
import { barriersOf } from '../geometry/barriers.js';
import type { Field, Point, Sensor } from '../model/network.js';
import { ghostNote, ghostOfLine, ghostOfPoint, ghostOfSensor } from '../render/map/ghost.js';
import type { Child } from '../render/drawing/markup.js';
import type { Viewport } from '../render/drawing/viewport.js';
import { sensorAt } from '../shapes/sensor.js';
import { sensorOf } from '../shapes/table.js';
import type { PageEdit } from './from-page.js';

/** What an edit of the map would do, drawn over the map before the text has changed. */
export function sketchOf(field: Field, edit: PageEdit | undefined, viewport: Viewport): Child {
  const ghost = (sensor: Sensor): Child => ghostOfSensor(field, sensor, viewport);
  const point = (at: Point): Child => ghostOfPoint(at, viewport);
  switch (edit?.kind) {
    case 'moveSensor': {
      const sensor = sensorOf(field.strategies[edit.strategy]);
      return sensor && [ghost({ ...sensor, center: edit.to, facing: edit.facing }), point(edit.to)];
    }
    case 'reshape': {
      const sensor = sensorOf(field.strategies[edit.strategy]);
      const note = Object.entries(edit.sizes).map(([word, size]) => `${word} ${size}`);
      return sensor && [ghost({ ...sensor, ...edit.sizes }), ghostNote(note.join(' '))];
    }
    case 'moveAgent':
      return point(edit.to);
    case 'moveCorner':
      return [
        neighborsOf(field, edit.from).map((end) => ghostOfLine([end, edit.to], viewport)),
        point(edit.to),
      ];
    case 'addAgent':
      return [
        edit.sensors.map((pattern) => ghost({ ...sensorAt(edit.position, pattern), facing: edit.facing })),
        point(edit.position),
      ];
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
