import { InputError } from '../../model/errors.js';
import { excerpt } from '../common/names.js';
import { endOfLine } from '../table/cells.js';
import { LARGEST_VALUE } from '../table/units.js';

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

  number(code: number, fallback?: number): number {
    const text = this.text(code);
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
