import { formatList } from '../../text/lists.js';
import { cleanName, excerpt } from '../names.js';
import { ImportError } from '../source.js';
import { metresIn } from './length.js';
import { ROLES, type Role } from './roles.js';

const LONGEST_HEADER = 200;
const MOST_LISTED = 15;
/** Words that add nothing to a header: `Source node ID` is `source`. */
const FILLER = /^(id|node|deg|degrees|dd|wgs84)$/;

export interface Column {
  readonly index: number;
  /** Its header, or its number from 1 if it has none. */
  readonly title: string;
  /** The metres in the unit that its header states. */
  readonly unit?: number;
  readonly words: readonly string[];
  /** The header as `Role.headers` would list it. */
  readonly key: string;
}

export function columnOf(header: string, index: number): Column {
  const words = header
    .slice(0, LONGEST_HEADER)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== '');
  const unit = metresIn(words.at(-1) ?? '');
  const naming = unit === undefined ? words : words.slice(0, -1);
  const key = naming.filter(
    (word, place) => place === 0 || /^\d/.test(naming[place + 1] ?? '') || !FILLER.test(word),
  );
  return { index, title: header || String(index + 1), unit, words, key: key.join('') };
}

export function isUsualHeader(header: string): boolean {
  const column = columnOf(header, 0);
  return Object.values(ROLES).some((role) => candidatesFor(role, [column]).length > 0);
}

/** The columns whose header is just one of a role's words, or else all that could be meant for it. */
export function candidatesFor(role: Role, columns: readonly Column[]): Column[] {
  const plain = columns.filter(({ key }) => role.words.includes(key));
  if (plain.length > 0) return plain;
  return columns.filter(
    ({ key, words }) => role.headers.includes(key) || words.some((word) => role.words.includes(word)),
  );
}

/** A search for one column: its role, the option that can name it, and that option's value. */
export interface ColumnRequest {
  readonly role: Role;
  readonly option: string;
  readonly named?: string;
}

/** Finds columns by name, by number or by their usual headers. */
export class Columns {
  readonly all: readonly Column[];

  constructor(
    headers: readonly string[],
    private readonly line: number,
  ) {
    this.all = headers.map(columnOf);
  }

  /** Nothing, if no column is named and none has a usual header. */
  find(request: ColumnRequest, among = this.all): Column | undefined {
    const { role, named } = request;
    const found = named === undefined ? candidatesFor(role, among) : this.called(named);
    if (found.length > 1) {
      const message = `More than one column could hold the ${role.holds}: ${listed(found)}.`;
      throw this.error('ambiguous-column', message, request);
    }
    if (found.length === 0 && named !== undefined) throw this.missing(`called ${excerpt(named)}`, request);
    return found[0];
  }

  require(request: ColumnRequest, among = this.all): Column {
    const column = this.find(request, among);
    if (!column) throw this.missing(`of ${request.role.holds}`, request);
    return column;
  }

  /** By its header as written, else in any case and spelling, else by its number. */
  called(name: string): Column[] {
    const wanted = columnOf(cleanName(name), -1);
    const tests = [
      ({ title }: Column) => title === wanted.title,
      ({ words }: Column) => words.length > 0 && words.join('') === wanted.words.join(''),
      ({ index }: Column) => String(index + 1) === wanted.title,
    ];
    return tests.map((test) => this.all.filter(test)).find((found) => found.length > 0) ?? [];
  }

  error(code: string, message: string, { role, option }: ColumnRequest): ImportError {
    const purpose = `give the column of ${role.holds}, by name or number`;
    return new ImportError(code, message, { line: this.line }, { option, purpose, choices: this.titles() });
  }

  /** For each column, a name that finds it and no other. */
  titles(): string[] {
    const counts = new Map<string, number>();
    for (const { title } of this.all) counts.set(title, (counts.get(title) ?? 0) + 1);
    return this.all.map(({ title, index }) => (counts.get(title) === 1 ? title : String(index + 1)));
  }

  private missing(description: string, request: ColumnRequest): ImportError {
    const message = `There is no column ${description} among ${listed(this.all)}.`;
    return this.error('missing-column', message, request);
  }
}

function listed(columns: readonly Column[]): string {
  return formatList(
    columns.map(({ title }) => excerpt(title)),
    MOST_LISTED,
  );
}
