import * as vscode from 'vscode';
import { type Parameter, parameterProblem } from '../../experiments/parameters.js';
import { asPlainText } from '../../text/notification.js';
import { firstFolder } from '../files.js';
import { Cancelled } from './context.js';

/** Every prompt throws Cancelled if it is dismissed. */
export async function answered<Answer>(question: Thenable<Answer | undefined>): Promise<Answer> {
  const answer = await question;
  if (answer === undefined) throw new Cancelled();
  return answer;
}

export function pick<Item extends vscode.QuickPickItem>(
  title: string,
  items: readonly Item[],
  placeHolder?: string,
): Promise<Item> {
  return answered(vscode.window.showQuickPick(items, { title, placeHolder, ignoreFocusOut: true }));
}

export async function askText(
  title: string,
  prompt: string,
  value = '',
  problemWith?: (text: string) => string | undefined,
): Promise<string> {
  const validateInput = problemWith && ((text: string): string | undefined => problemWith(text.trim()));
  const options = { title, prompt: asPlainText(prompt), value, validateInput, ignoreFocusOut: true };
  return (await answered(vscode.window.showInputBox(options))).trim();
}

async function askNumber(title: string, wanted: Parameter): Promise<number> {
  const problemWith = (text: string): string | undefined =>
    parameterProblem(wanted, text === '' ? NaN : Number(text));
  return Number(await askText(title, sentenceOf(wanted.meaning), String(wanted.default), problemWith));
}

export async function askOptionalNumber(
  title: string,
  wanted: Omit<Parameter, 'default'>,
): Promise<number | undefined> {
  const problemWith = (text: string): string | undefined =>
    text === '' ? undefined : parameterProblem({ ...wanted, default: 0 }, Number(text));
  const text = await askText(
    title,
    `${sentenceOf(wanted.meaning)} Leave it empty for no limit.`,
    '',
    problemWith,
  );
  return text === '' ? undefined : Number(text);
}

/** Lists the values, so that the defaults take one keystroke and any value can be changed. */
export async function askParameters(
  title: string,
  action: string,
  parameters: readonly Parameter[],
): Promise<Record<string, number>> {
  const values = Object.fromEntries(parameters.map((wanted) => [wanted.name, wanted.default]));
  for (;;) {
    const items = parameters.map((wanted) => ({
      label: `${wanted.name}: ${values[wanted.name]}`,
      description: wanted.meaning,
      wanted,
    }));
    const { wanted } = await pick(
      title,
      [{ label: `$(play) ${action}`, wanted: undefined }, ...items],
      'Choose a value to change it',
    );
    if (!wanted) return values;
    values[wanted.name] = await askNumber(title, { ...wanted, default: values[wanted.name] });
  }
}

export async function askForFile(title: string, canSelectFolders = false): Promise<vscode.Uri> {
  const defaultUri = firstFolder();
  const [uri] = await answered(
    vscode.window.showOpenDialog({ title, defaultUri, canSelectFolders, canSelectFiles: !canSelectFolders }),
  );
  return uri;
}

export async function confirm(message: string, action: string, detail?: string): Promise<void> {
  const answer = await vscode.window.showInformationMessage(message, { modal: true, detail }, action);
  // A dialog gives the focus back to a preview's frame and not to its page, where keys would reach nothing.
  await vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
  await answered(Promise.resolve(answer));
}

export function sentenceOf(phrase: string): string {
  return `${phrase[0].toUpperCase()}${phrase.slice(1)}.`;
}
