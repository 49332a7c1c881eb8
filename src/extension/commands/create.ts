import * as vscode from 'vscode';
import { NETWORK_KINDS } from '../../experiments/generate.js';
import { openUntitled, readInputFile } from '../files.js';
import { type CommandContext, runWithProgress } from './context.js';
import { askParameters, pick } from './prompts.js';

const EXAMPLES = ['museum', 'five-agents', 'fifty-agents', 'targets', 'interconnected-cliques', 'figure-5'];

export async function newNetwork({ extension, previews }: CommandContext): Promise<void> {
  const examples = await Promise.all(
    EXAMPLES.map((name) => readInputFile(vscode.Uri.joinPath(extension, 'examples', `${name}.subnet`))),
  );
  // An untitled copy has no folder in which to find an example's image.
  const texts = examples.map(({ bytes }) => new TextDecoder().decode(bytes).replace(/^image .*\r?\n/m, ''));
  // Each example's first line says what it shows.
  const choices = texts.map((text, index) => ({
    label: EXAMPLES[index],
    detail: /^# (.*)/.exec(text)?.[1],
    text,
  }));
  const { text } = await pick(
    'New network',
    [...choices, { label: 'blank', detail: 'An empty file.', text: '' }],
    'Start from',
  );
  previews.open(await openUntitled(text));
}

export async function openGenerated(context: CommandContext): Promise<void> {
  const kinds = NETWORK_KINDS.map((kind) => ({
    label: kind.name,
    description: kind.description,
    wanted: kind.parameters,
  }));
  const { label: kind, wanted } = await pick('Generate network', kinds);
  const parameters = await askParameters(`Generate: ${kind}`, 'Generate', wanted);
  const text = await runWithProgress(context, 'Generating', 'generate', { kind, parameters });
  context.previews.open(await openUntitled(text));
}
