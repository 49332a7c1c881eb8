import { DOMParser } from '@xmldom/xmldom';
import { expect } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { exportPicture } from '../../../src/render/export/export.js';

/** Fails unless the source is well formed, and free of numbers that went wrong. */
export function parseSvg(source) {
  expect(source.replace(/base64,[^"]*/g, '')).not.toMatch(/NaN|Infinity|undefined|var\(/);
  const onError = (level, message) => expect(level, message).toBe('warning');
  const elements = [
    ...new DOMParser({ onError }).parseFromString(source, 'image/svg+xml').getElementsByTagName('*'),
  ];
  const hasClasses = (node, names) =>
    names.every((name) => node.getAttribute('class')?.split(' ').includes(name));
  return {
    source,
    elements,
    withClass: (...names) => elements.filter((node) => hasClasses(node, names)),
    withTag: (name) => elements.filter((node) => node.tagName === name),
  };
}

export async function svgOf(text, options = {}) {
  return parseSvg(await exportPicture(readNetwork(text), 'svg', { title: 'a & b', deadline: 0, ...options }));
}

/** The signed area inside path data of lines and arcs, by the shoelace formula and circular segments. */
export function areaOfPath(data) {
  let [area, start, last] = [0];
  for (const [, command, numbers] of data.matchAll(/([MLAZ])([^MLAZ]*)/g)) {
    const values = numbers.split(' ').map(Number);
    const next = command === 'Z' ? start : values.slice(-2);
    if (command === 'M') start = next;
    else area += (next[0] * last[1] - last[0] * next[1]) / 2;
    if (command === 'A') {
      const [radius, , , , isClockwise] = values;
      const angle =
        2 * Math.asin(Math.min(1, Math.hypot(next[0] - last[0], next[1] - last[1]) / (2 * radius)));
      area += ((isClockwise ? -1 : 1) * radius ** 2 * (angle - Math.sin(angle))) / 2;
    }
    last = next;
  }
  return area;
}
