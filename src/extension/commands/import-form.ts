import * as vscode from 'vscode';
import { FILE } from '../../formats/request/option-kinds.js';
import { IMPORTS, type ImportOption } from '../../formats/request/options.js';
import type { FileRole, ImportKind, ImportRequest, InputFile } from '../../formats/request/request.js';
import type { Remedy } from '../../formats/common/source.js';
import { readInputFile } from '../files.js';
import { answered, askForFile, askText, confirm, pick, sentenceOf } from './prompts.js';

/** The files and options of one import, and the questions that fill them in. */
export class ImportForm {
  readonly title: string;
  private readonly files = new Map<string, InputFile>();
  private readonly values = new Map<string, string | number | boolean>();

  constructor(
    readonly kind: ImportKind,
    private readonly main: InputFile,
  ) {
    this.title = `Import ${kind}: ${main.name}`;
  }

  request(): ImportRequest {
    const files: Partial<Record<FileRole, InputFile>> = Object.fromEntries(this.files);
    // A plan's first file may have been given a role of its own since.
    const hasRole =
      this.kind === 'plan' && [...this.files.values()].some(({ name }) => name === this.main.name);
    return {
      kind: this.kind,
      files: hasRole ? files : { ...files, main: this.main },
      options: Object.fromEntries(this.values),
    };
  }

  /** Lists every option, so that the defaults take one keystroke and any of them can be changed. */
  async review(): Promise<void> {
    for (;;) {
      const items = IMPORTS[this.kind].options.map((option) => {
        const value = this.files.get(option.name)?.name ?? this.values.get(option.name);
        const shown = value === true ? 'yes' : value;
        return {
          label: nameOf(option) + (shown === undefined ? '' : `: ${shown}`),
          description: option.meaning,
          option,
        };
      });
      const go = { label: '$(play) Import', option: undefined };
      const { option } = await pick(this.title, [go, ...items], 'Import, or choose an option to set it');
      if (!option) return;
      if (option.value === FILE && this.files.delete(option.name)) continue;
      if (option.value) await this.ask(option, sentenceOf(option.meaning));
      else if (!this.values.delete(option.name)) this.values.set(option.name, true);
    }
  }

  labelOf(remedy: Remedy): string {
    return `Set ${nameOf(this.optionFor(remedy)).toLowerCase()}`;
  }

  async settle(problem: string, first: Remedy): Promise<void> {
    const ways = first.otherwise ? [first, first.otherwise] : [first];
    const items = ways.map((way) => ({ label: this.labelOf(way), detail: sentenceOf(way.purpose), way }));
    const remedy = ways.length > 1 ? (await pick(problem, items)).way : first;
    const option = this.optionFor(remedy);
    if (option.value && option.value !== FILE) {
      return this.ask(option, sentenceOf(remedy.purpose), problem, remedy.choices);
    }

    await confirm(sentenceOf(remedy.purpose).replace(/\.$/, '?'), nameOf(option), problem);
    if (option.value) await this.ask(option, sentenceOf(option.meaning));
    else this.values.set(option.name, true);
  }

  private async ask(
    option: ImportOption,
    question: string,
    problem?: string,
    offered?: readonly string[],
  ): Promise<void> {
    const { name, value: kind } = option;
    if (kind === FILE) return void this.files.set(name, await readInputFile(await askForFile(question)));
    const choices = offered ?? kind?.choices;
    const problemWith = (text: string): string | undefined =>
      text !== '' && kind?.parse(text) === undefined ? `It must be ${kind?.expected}.` : undefined;
    const text = choices?.length
      ? await choose(problem ?? this.title, question, choices, /layers$/i.test(name))
      : await askText(
          this.title,
          problem ? `${problem} ${question}` : question,
          String(this.values.get(name) ?? ''),
          problemWith,
        );

    const value = text === '' ? undefined : kind?.parse(text);
    if (value === undefined) return void this.values.delete(name);
    this.values.set(name, value);
    for (const other of IMPORTS[this.kind].options) {
      if (other.excludes === name || option.excludes === other.name) this.values.delete(other.name);
    }
  }

  private optionFor({ option: name, purpose }: Remedy): ImportOption {
    return IMPORTS[this.kind].options.find((option) => option.name === name) ?? { name, meaning: purpose };
  }
}

async function choose(
  title: string,
  question: string,
  choices: readonly string[],
  canPickMany: boolean,
): Promise<string> {
  const items = choices.map((label) => ({ label }));
  if (!canPickMany) return (await pick(title, items, question)).label;
  const options = {
    title,
    placeHolder: 'Tick the layers to read.',
    canPickMany,
    ignoreFocusOut: true,
  } as const;
  return (await answered(vscode.window.showQuickPick(items, options))).map(({ label }) => label).join(',');
}

/** "Radius column" for `radiusColumn`. */
function nameOf({ name }: ImportOption): string {
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return name === 'crs' ? 'Coordinate system' : words[0].toUpperCase() + words.slice(1);
}
