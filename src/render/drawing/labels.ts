import type { Point } from '../../model/network.js';

export const FONT_SIZE = 11;
export const SMALL_FONT_SIZE = 9;
export const BOLD_WIDENING = 1.1;

const LONGEST_LABEL = 16;
const CELL = 4;

/** A long name loses its middle, since names that start alike differ at their ends. */
export function shortLabel(name: string, longest = LONGEST_LABEL): string {
  if (name.length <= longest) return name;
  const characters = [...name];
  if (characters.length <= longest) return name;
  const tail = Math.floor(longest / 3);
  return `${characters.slice(0, longest - 1 - tail).join('')}…${characters.slice(characters.length - tail).join('')}`;
}

/** An estimate, since the worker and the command line have no fonts to measure with. */
export function textWidth(text: string, fontSize = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) {
    if (character >= '\u2E80') ems += 1.05;
    else if ("iljtfr.,:;'/ ()".includes(character)) ems += 0.38;
    else ems += /[A-Zmw%<>@]/.test(character) ? 0.8 : 0.61;
  }
  return ems * fontSize;
}

/** Gives room to labels in the order that they ask, so that none is drawn over another. */
export class LabelSpace {
  private readonly taken = new Set<number>();

  claim(center: Point, text: string, fontSize: number): boolean {
    const cells = cellsAround(center, textWidth(text, fontSize), fontSize);
    if (cells.some((cell) => this.taken.has(cell))) return false;
    for (const cell of cells) this.taken.add(cell);
    return true;
  }

  /** Keeps labels off a mark, whatever is there already. */
  reserve(center: Point, width: number, height: number): void {
    for (const cell of cellsAround(center, width, height)) this.taken.add(cell);
  }
}

function cellsAround(center: Point, width: number, height: number): number[] {
  const cells: number[] = [];
  for (let x = center.x - width / 2; x < center.x + width / 2 + CELL; x += CELL) {
    for (let y = center.y - height / 2; y < center.y + height / 2; y += CELL) {
      cells.push(Math.round(x / CELL) * 65_536 + Math.round(y / CELL));
    }
  }
  return cells;
}
