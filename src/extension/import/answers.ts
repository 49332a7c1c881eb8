import type { ImportError } from '../../formats/common/source.js';
import { IMPORTS } from '../../formats/request/options.js';
import {
  PLAN_FILES,
  type FileRole,
  type ImportKind,
  type ImportRequest,
} from '../../formats/request/request.js';
import { findBeside, readChosenFile, type ChosenFile } from './files.js';

type Value = string | number | boolean;

/** The files and options of one import, as far as they are given. */
export class ImportAnswers {
  readonly files = new Map<FileRole, ChosenFile>();
  readonly values = new Map<string, Value>();

  constructor(readonly kind: ImportKind) {}

  /** Whether anything was answered that giving up would lose. */
  get hasOptions(): boolean {
    return this.values.size > 0 || this.files.size > 1;
  }

  request(): ImportRequest {
    const files = [...this.files].filter(([role]) => role !== 'main' || !this.hasMainAnotherRole());
    return {
      kind: this.kind,
      files: Object.fromEntries(files.map(([role, { file }]) => [role, file])),
      options: Object.fromEntries(this.values),
    };
  }

  /** Drops the options that this one rules out. */
  set(name: string, value: Value | undefined): void {
    if (value === undefined) return void this.values.delete(name);
    this.values.set(name, value);
    for (const option of IMPORTS[this.kind].options) {
      if (option.excludes === name) this.values.delete(option.name);
      if (option.name === name && option.excludes) this.values.delete(option.excludes);
    }
  }

  /** Gives whether there was such a file. Its layers go with it, and so does the picture that a map named. */
  removeFile(role: FileRole): boolean {
    const part = PLAN_FILES.find(({ file }) => file === role);
    if (!this.files.delete(role)) return false;
    if (part) this.values.delete(part.option);
    if (part) this.files.delete('picture');
    return true;
  }

  /** Adds a file that another one names, if the error is for want of it and it lies where it should. */
  async addNamedFile({ file: name, remedy }: ImportError): Promise<boolean> {
    const naming = [...this.files.values()].find(({ file }) => file.name === name);
    const uri = naming && (await findBeside(naming, remedy?.paths ?? []));
    if (uri) this.files.set(remedy?.option as FileRole, await readChosenFile(uri));
    return uri !== undefined;
  }

  /** A plan's first file may have been given a role of its own since. With layers of their own, both are read. */
  private hasMainAnotherRole(): boolean {
    const main = this.files.get('main')?.uri.toString();
    return (
      this.kind === 'plan' &&
      PLAN_FILES.some(({ file, role, option }) => {
        const isSplit = this.values.has(option) && this.values.get(option) !== this.values.get('layers');
        return (
          role !== undefined && this.files.get(file)?.uri.toString() === main && (role === 'wall' || !isSplit)
        );
      })
    );
  }
}
