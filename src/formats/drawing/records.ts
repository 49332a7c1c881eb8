import { InputError } from '../../model/errors.js';
import { cleanName, excerpt } from '../common/names.js';
import { endOfLine } from '../table/cells.js';
import { LARGEST_VALUE } from '../table/units.js';
import { unescaped } from './code-page.js';
import type { Point3 } from './placement.js';

/** All from one group of code 0 to the next: an entity, a layer, or the head of a section or block. */
export class DxfRecord {
  readonly groups: (readonly [code: number, value: string])[] = [];
  /** The vertices of a POLYLINE, which follow it as records of their own. */
  vertices?: DxfRecord[];

  constructor(
    readonly type: string,
    readonly line: number,
  ) {}

  text(code: number): string | undefined {
    return this.groups.find((group) => group[0] === code)?.[1];
  }

  /** The name of a layer or a block. */
  name(code: number, fallback = ''): string {
    return cleanName(unescaped(this.text(code) ?? fallback));
  }

  number(code: number, fallback?: number): number {
    return this.parse(code, this.text(code), fallback);
  }

  numbers(code: number): number[] {
    return this.groups.filter((group) => group[0] === code).map((group) => this.parse(code, group[1]));
  }

  /** A point's y and z have the codes 10 and 20 above that of its x. */
  point(code: number): Point3 {
    return { x: this.number(code), y: this.number(code + 10), z: this.number(code + 20, 0) };
  }

  points(code: number): Point3[] {
    return this.splitAt(code).map((part) => part.point(code));
  }

  hasFlag(code: number, flag: number): boolean {
    return (this.number(code, 0) & flag) !== 0;
  }

  private parse(code: number, text: string | undefined, fallback?: number): number {
    const value = text === undefined ? fallback : Number(text || NaN);
    if (value !== undefined && Math.abs(value) <= LARGEST_VALUE) return value;
    const fault = text === undefined ? 'lacks a number' : `has ${excerpt(text)} for a number`;
    throw new InputError('syntax', `This ${excerpt(this.type)} ${fault} (group ${code}).`, {
      line: this.line,
    });
  }

  /** One record from each group of this code on, as a polyline lists its vertices. */
  splitAt(code: number): DxfRecord[] {
    const parts: DxfRecord[] = [];
    for (const group of this.groups) {
      if (group[0] === code) parts.push(new DxfRecord(this.type, this.line));
      parts.at(-1)?.groups.push(group);
    }
    return parts;
  }

  /** The groups before the first of this code. */
  before(code: number): DxfRecord {
    const part = new DxfRecord(this.type, this.line);
    for (const group of this.groups) {
      if (group[0] === code) break;
      part.groups.push(group);
    }
    return part;
  }
}

/** ASCII DXF is a list of groups, each a line with a code and a line with a value. */
export function* dxfRecords(text: string): Iterable<DxfRecord> {
  let at = text.search(/\S/);
  let line = text.slice(0, at).split('\n').length - 1;
  const nextLine = (): string => {
    if (at > text.length) {
      throw new InputError('syntax', 'The drawing is cut short: it has no EOF.', { line });
    }
    const start = at;
    at = endOfLine(text, at) + 1;
    line++;
    return text.slice(start, at - 1).trim();
  };

  let record: DxfRecord | undefined;
  while (record?.type !== 'EOF') {
    const [code, value] = [nextLine(), nextLine()];
    if (!/^-?\d{1,4}$/.test(code)) {
      throw new InputError('syntax', `Expected a DXF group code, but found ${excerpt(code)}.`, {
        line: line - 1,
      });
    }
    if (Number(code) !== 0) {
      record?.groups.push([Number(code), value]);
    } else {
      if (record) yield record;
      record = new DxfRecord(value.toUpperCase(), line);
    }
  }
}
