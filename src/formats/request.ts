/** A file as a host read it. Its name says where a fault lies. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type ImportKind = 'graph' | 'sites' | 'distances' | 'plan';

/** `main` is the file that the command is about. A plan has none. */
export type FileRole = 'main' | 'targets' | 'walls' | 'obstacles' | 'region';

export type InputFiles = Readonly<Partial<Record<FileRole, InputFile>>>;

/** Plain data, so that it can cross to a worker. */
export interface ImportRequest {
  readonly kind: ImportKind;
  readonly files: InputFiles;
  readonly options: object;
}
