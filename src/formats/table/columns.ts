import { cleanName, excerpt, excerpts } from '../common/names.js';
import { ImportError, type Remedy } from '../common/source.js';
import { readHeader, type Header } from './header.js';
import { ROLES, type Role } from './roles.js';

export interface TableColumn extends Header {
  readonly index: number;
  /** Its header, or its number from 1 if it has none. */
  readonly title: string;
}

export function columnOf(header: string, index = 0): TableColumn {
  return { ...readHeader(header), index, title: header || String(index + 1) };
}

export function isUsualHeader(header: string): boolean {
  const column = columnOf(header);
  return Object.values(ROLES).some((role) => fitsRole(role, column));
}

/** The columns whose header is just one of a role's words, or else all that could be meant for it. */
export function candidatesFor(role: Role, columns: readonly TableColumn[]): TableColumn[] {
  const plain = columns.filter(({ key }) => role.words.includes(key));
  if (plain.length > 0) return plain;
  return columns.filter(
    ({ key, words }) => role.headers.includes(key) || words.some((word) => role.words.includes(word)),
  );
}

export function fitsRole(role: Role, column: TableColumn): boolean {
  return candidatesFor(role, [column]).length > 0;
}

/** A search for one column: its role, the option that can name it, and that option's value. */
export interface ColumnRequest {
  readonly role: Role;
  readonly option: string;
  readonly named?: string;
}

/** Finds columns by name, by number or by their usual headers. */
export class Columns {
  readonly all: readonly TableColumn[];

  constructor(
    headers: readonly string[],
    private readonly line: number,
  ) {
    this.all = headers.map(columnOf);
  }

  /** Nothing, if no column is named and none has a usual header. */
  find(request: ColumnRequest, among = this.all): TableColumn | undefined {
    const { role, named } = request;
    const found = named === undefined ? candidatesFor(role, among) : this.called(named);
    if (found.length > 1) {
      const message = `More than one column could hold the ${role.holds}: ${titlesOf(found)}.`;
      throw this.error('ambiguous-column', message, request);
    }
    if (found.length === 0 && named !== undefined) throw this.missing(`called ${excerpt(named)}`, request);
    return found[0];
  }

  require(request: ColumnRequest, among = this.all): TableColumn {
    const column = this.find(request, among);
    if (!column) throw this.missing(`of ${request.role.holds}`, request);
    return column;
  }

  /** By its header as written, else in any case and spelling, else by its number. */
  called(name: string): TableColumn[] {
    const wanted = columnOf(cleanName(name), -1);
    const tests = [
      ({ title }: TableColumn) => title === wanted.title,
      ({ words }: TableColumn) => words.length > 0 && words.join('') === wanted.words.join(''),
      ({ index }: TableColumn) => String(index + 1) === wanted.title,
    ];
    return tests.map((test) => this.all.filter(test)).find((found) => found.length > 0) ?? [];
  }

  error(code: string, message: string, request: ColumnRequest): ImportError {
    return new ImportError(code, message, { line: this.line }, this.remedy(request));
  }

  remedy({ role, option }: ColumnRequest, among = this.all): Remedy {
    const titles = this.titles();
    const choices = among.map(({ index }) => titles[index]);
    return { option, purpose: `give the column of ${role.holds}, by name or number`, choices };
  }

  /** For each column, a name that finds it and no other. */
  private titles(): string[] {
    const counts = new Map<string, number>();
    for (const { title } of this.all) counts.set(title, (counts.get(title) ?? 0) + 1);
    return this.all.map(({ title, index }) => (counts.get(title) === 1 ? title : String(index + 1)));
  }

  private missing(description: string, request: ColumnRequest): ImportError {
    const message = `There is no column ${description} among ${titlesOf(this.all)}.`;
    return this.error('missing-column', message, request);
  }
}

export function titlesOf(columns: readonly TableColumn[]): string {
  return excerpts(columns.map(({ title }) => title));
}
