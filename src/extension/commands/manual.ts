import * as vscode from 'vscode';
import { readInputFile } from '../files.js';
import type { CommandContext } from './context.js';
import { pick } from './prompts.js';

/** An extension on the web cannot list its own folders. */
const PAGES = [
  'tutorial',
  'language',
  'editor',
  'preview',
  'guarantees',
  'optimum',
  'trials',
  'design',
  'data-formats',
  'command-line',
  'experiments',
  'performance',
  'architecture',
];

export async function openManual({ extension }: CommandContext): Promise<void> {
  const pages = PAGES.map(async (name) => {
    const uri = vscode.Uri.joinPath(extension, 'docs', `${name}.md`);
    const text = new TextDecoder().decode((await readInputFile(uri)).bytes);
    return { label: /^# (.*)/.exec(text)?.[1] ?? name, uri };
  });
  const { uri } = await pick('Manual', await Promise.all(pages));
  await vscode.commands.executeCommand('markdown.showPreview', uri);
}
