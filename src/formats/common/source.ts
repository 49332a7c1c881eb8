import { InputError, type Place } from '../../model/errors.js';

/** A number whose format says more than its digits: `90%`, `2 km` or `007`. */
export class ShownNumber {
  constructor(
    readonly text: string,
    readonly value: number,
  ) {}
}

export type SheetCell = string | number | boolean | ShownNumber | null;

export interface Sheet {
  readonly name: string;
  readonly rows: readonly (readonly SheetCell[])[];
}

/** The picture of an occupancy map. */
export interface MapPicture {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** From the folder that the result is meant for, with forward slashes. Absent means beside the result. */
  readonly pathFromResult?: string;
}

/** What a file was found to be. */
export type Content =
  | { readonly format: 'text'; readonly text: string }
  | { readonly format: 'dxf'; readonly text: string }
  | {
      readonly format: 'xml';
      readonly text: string;
      readonly root: string;
      /** The other KML files of a KMZ archive, by their paths from this one. */
      readonly linked?: ReadonlyMap<string, string>;
    }
  | { readonly format: 'occupancy'; readonly text: string; readonly picture?: MapPicture }
  | { readonly format: 'json'; readonly value: unknown }
  | { readonly format: 'workbook'; readonly sheets: readonly Sheet[] };

/** A file to import. Its name says where a fault lies. */
export type Source = Content & { readonly name: string };

/** The option that would settle a doubt, so that a host can ask for it and try again. */
export interface Remedy {
  /** A key of the importer's options, or the role of a file. */
  readonly option: string;
  /** What setting it does, to follow "to": "name the column of latitudes". */
  readonly purpose: string;
  /** The values that it can take, where they are few. */
  readonly choices?: readonly string[];
  /** What some of the choices would lead to. */
  readonly descriptions?: Readonly<Record<string, string>>;
  /** For a file that the faulty one names: where it may lie, seen from that one. A host looks before it asks. */
  readonly paths?: readonly string[];
  /** Another way to settle the same doubt. */
  readonly otherwise?: Remedy;
}

/** Something that the import had to assume or leave out, and that could change the result. */
export interface ImportWarning {
  readonly message: string;
  readonly remedy?: Remedy;
}

export interface Imported {
  /** The .subnet file. */
  readonly text: string;
  /** What was read, and all that was changed or left out on the way, in plain sentences. */
  readonly notes: readonly string[];
  readonly warnings: readonly ImportWarning[];
}

export class ImportError extends InputError {
  /** The name of the source that holds the fault. */
  file?: string;

  constructor(
    code: string,
    message: string,
    place?: Place,
    readonly remedy?: Remedy,
  ) {
    super(code, message, place);
  }
}

export function syntaxError(message: string, line: number): InputError {
  return new InputError('syntax', message, { line });
}

type Named = Pick<Source, 'name'> & Partial<Pick<Source, 'format'>>;

/** JSON is often one long line, so its readers count items where the others count lines. */
export function lineWord({ format }: Named): 'line' | 'item' {
  return format === 'json' ? 'item' : 'line';
}

/** Runs work on one source, at once or asynchronously, and marks a fault in the input as lying there. */
export function inSource<Result>(source: Named, work: () => Result): Result {
  const mark = (error: unknown): never => {
    throw error instanceof InputError ? faultIn(source, error) : error;
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(mark) as Result) : result;
  } catch (error) {
    return mark(error);
  }
}

/** An error that names a file already is left as it is. */
export function faultIn(source: Named, error: InputError): ImportError {
  if (error instanceof ImportError && error.file !== undefined) return error;
  const remedy = error instanceof ImportError ? error.remedy : undefined;
  const place = error.place?.line ? error.place : undefined;
  const marked =
    place && lineWord(source) === 'item'
      ? new ImportError(error.code, `Item ${place.line}: ${error.message}`, undefined, remedy)
      : new ImportError(error.code, error.message, place, remedy);
  marked.file = source.name;
  return marked;
}

export function baseName({ name }: Named): string {
  return name === '-'
    ? 'standard input'
    : name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}
