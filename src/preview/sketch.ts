import { distance } from '../geometry/points.js';
import type { Area, Field, Point, Sensor } from '../model/network.js';
import { formatLength } from '../model/units.js';
import { ghostNote, ghostOfLine, ghostOfPoint, ghostOfSensor } from '../render/map/ghost.js';
import type { Child } from '../render/drawing/markup.js';
import type { Viewport } from '../render/drawing/viewport.js';
import { sensorAt } from '../shapes/sensor.js';
import { sensorOf } from '../shapes/table.js';
import { changeOf, movedSide, type PlanMove } from './following.js';
import type { PageEdit } from './from-page.js';
import { sidesOfPart } from './plan-index.js';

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
      const note = Object.entries(edit.sizes).map(([word, size = 0]) =>
        word === 'radius' ? `${word} ${formatLength(size, field)}` : `${word} ${size}°`,
      );
      return sensor && [ghost({ ...sensor, ...edit.sizes }), ghostNote(note.join(' '))];
    }
    case 'moveAgent':
      return point(edit.to);
    case 'moveCorner':
    case 'movePart':
      return sketchOfPlanMove(field, edit, viewport);
    case 'addAgent':
      return [
        edit.sensors.map((pattern) => ghost({ ...sensorAt(edit.position, pattern), facing: edit.facing })),
        point(edit.position),
      ];
    case 'addWall':
      return [ghostOfLine(edit.points, viewport), edit.points.map(point)];
    case 'addArea':
      return sketchOfArea(field, edit.area, viewport);
    default:
      return undefined;
  }
}

function sketchOfPlanMove(field: Field, move: PlanMove, viewport: Viewport): Child {
  const { parts, corners, devices } = changeOf(field, move);
  const sides = parts
    .flatMap((part) => sidesOfPart(field, part))
    .filter(({ from, to }) => corners.has(from) || corners.has(to))
    .map((side) => movedSide(side, corners));
  const shift =
    move.kind === 'movePart' ? Math.hypot(move.shift.x, move.shift.y) : distance(move.from, move.to);
  return [
    sides.map(({ from, to }) => ghostOfLine([from, to], viewport)),
    devices.map(({ to }) => ghostOfPoint(to, viewport)),
    move.kind === 'moveCorner' && ghostOfPoint(move.to, viewport),
    ghostNote(`moved ${formatLength(shift, field)}`),
  ];
}

function sketchOfArea(field: Field, { shape, vertices }: Area, viewport: Viewport): Child {
  const [first, second, third] = vertices;
  const lengths = [distance(first, second), distance(second, third)].map((side) => formatLength(side, field));
  return [ghostOfLine([...vertices, first], viewport), shape === 'rect' && ghostNote(lengths.join(' × '))];
}
