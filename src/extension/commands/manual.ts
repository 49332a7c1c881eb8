import * as vscode from 'vscode';
import { readInputFile } from '../files.js';
import type { CommandContext } from './context.js';
import { pick } from './prompts.js';

export async function openManual({ extension }: CommandContext): Promise<void> {
  const { bytes } = await readInputFile(vscode.Uri.joinPath(extension, 'dist', 'manual.json'));
  const pages = JSON.parse(new TextDecoder().decode(bytes)) as { label: string; file: string }[];
  const { file } = await pick('Manual', pages);
  await vscode.commands.executeCommand('markdown.showPreview', vscode.Uri.joinPath(extension, file));
}
