import type * as vscode from 'vscode';
import type { Remedy } from '../../formats/common/source.js';
import { FILE } from '../../formats/request/option-kinds.js';
import { IMPORTS, type ImportOption } from '../../formats/request/options.js';
import { PLAN_FILES, type FileRole } from '../../formats/request/request.js';
import { InputError } from '../../model/errors.js';
import { Cancelled, runWithProgress, type CommandContext } from '../commands/context.js';
import { askForFile, askText, confirm, pick, sentenceOf } from '../commands/prompts.js';
import type { ImportAnswers } from './answers.js';
import { readChosenFile, type ChosenFile } from './files.js';
import { tickLayers } from './layer-panel.js';

const LAYER_QUESTIONS = {
  main: 'Tick the layers that block sight.',
  walls: 'Tick the layers of the walls.',
  obstacles: 'Tick the layers of the obstacles.',
  region: 'Tick the layers that outline the floor.',
};

/** The questions that fill in the answers of one import. */
export class ImportForm {
  constructor(
    private readonly context: CommandContext,
    readonly answers: ImportAnswers,
  ) {}

  get title(): string {
    return `Import ${this.answers.kind}: ${this.answers.files.get('main')?.file.name}`;
  }

  /** Refuses a file that no answer could save before it joins the others. If it has layers, asks for those. */
  async addFile(role: FileRole, uri: vscode.Uri): Promise<void> {
    const chosen = await readChosenFile(uri);
    await this.inspect(role, chosen);
    this.answers.files.set(role, chosen);
  }

  /** Lists every option, so that the defaults take one keystroke and any of them can be changed. */
  async review(): Promise<void> {
    const { kind, files, values } = this.answers;
    for (;;) {
      const items = IMPORTS[kind].options.map((option) => {
        const value = files.get(option.name as FileRole)?.file.name ?? values.get(option.name);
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
      if (option.value === FILE && this.answers.removeFile(option.name as FileRole)) continue;
      if (option.value) await this.trying(this.ask(option, sentenceOf(option.meaning)));
      else if (!values.delete(option.name)) this.answers.set(option.name, true);
    }
  }

  labelOf(remedy: Remedy): string {
    return `Set ${nameOf(this.optionFor(remedy)).toLowerCase()}`;
  }

  /** Asks for the option that settles a problem. Gives whether it was answered. */
  settle(problem: string, remedy: Remedy): Promise<boolean> {
    return this.trying(this.askRemedy(problem, remedy));
  }

  /** A question that is dismissed, or answered with a bad file, costs none of the other answers. */
  private async trying(question: Promise<void>): Promise<boolean> {
    try {
      await question;
      return true;
    } catch (error) {
      if (error instanceof InputError) this.context.notifier.fail(error);
      else if (!(error instanceof Cancelled)) throw error;
      return false;
    }
  }

  private async askRemedy(problem: string, first: Remedy): Promise<void> {
    const ways = first.otherwise ? [first, first.otherwise] : [first];
    const items = ways.map((way) => ({ label: this.labelOf(way), detail: sentenceOf(way.purpose), way }));
    const remedy = ways.length > 1 ? (await pick(problem, items)).way : first;
    const option = this.optionFor(remedy);
    if (option.value && option.value !== FILE) {
      return this.ask(option, sentenceOf(remedy.purpose), problem, remedy);
    }

    await confirm(sentenceOf(remedy.purpose).replace(/\.$/, '?'), nameOf(option), problem);
    if (option.value) await this.ask(option, sentenceOf(option.meaning));
    else this.answers.set(option.name, true);
  }

  private async ask(
    option: ImportOption,
    question: string,
    problem?: string,
    remedy?: Remedy,
  ): Promise<void> {
    const { name, value: kind } = option;
    if (kind === FILE) return this.addFile(name as FileRole, await askForFile(question));
    if (await this.askLayers(name)) return;

    const choices = remedy?.choices ?? kind?.choices ?? [];
    const items = choices.map((label) => ({ label, description: remedy?.descriptions?.[label] }));
    const problemWith = (text: string): string | undefined =>
      text !== '' && kind?.parse(text) === undefined ? `It must be ${kind?.expected}.` : undefined;
    const prompt = problem ? `${problem} ${question}` : question;
    const text =
      items.length > 0
        ? (await pick(problem ?? this.title, items, question)).label
        : await askText(this.title, prompt, String(this.answers.values.get(name) ?? ''), problemWith);
    this.answers.set(name, text === '' ? undefined : kind?.parse(text));
  }

  /** Gives whether the option is one for layers, and a file had layers to tick. */
  private async askLayers(name: string): Promise<boolean> {
    const own = PLAN_FILES.filter(({ option }) => option === name);
    // Sites have no plan as their first file, so their `layers` are those of the others.
    for (const { file: role } of name === 'layers' && this.answers.kind !== 'plan' ? PLAN_FILES : own) {
      const chosen = this.answers.files.get(role);
      if (chosen && (await this.inspect(role, chosen))) return true;
    }
    return false;
  }

  /** Gives whether the file had layers to tick. */
  private async inspect(role: FileRole, { file }: ChosenFile): Promise<boolean> {
    const { kind, values } = this.answers;
    const part = PLAN_FILES.find((entry) => entry.file === role);
    const inspection = { kind, role, file, layers: part && values.get(part.option)?.toString() };
    const layers = await runWithProgress(this.context, `Reading ${file.name}`, 'inspect', inspection);
    if (!part || layers.length === 0) return false;
    values.set(
      part.option,
      await tickLayers(this.context.extension, file.name, LAYER_QUESTIONS[part.file], layers),
    );
    return true;
  }

  private optionFor({ option: name, purpose }: Remedy): ImportOption {
    return (
      IMPORTS[this.answers.kind].options.find((option) => option.name === name) ?? { name, meaning: purpose }
    );
  }
}

/** "Radius column" for `radiusColumn`. */
function nameOf({ name }: ImportOption): string {
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return name === 'crs' ? 'Coordinate system' : words[0].toUpperCase() + words.slice(1);
}
