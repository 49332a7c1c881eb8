// Runs inside the extension host of a real VS Code, beside the extension.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import * as vscode from 'vscode';
import { fieldText } from './fields.js';
import { megabytesWithWorkers } from './memory.js';
import { StallMeter } from './stalls.js';

const EDITS = 1000;
const EDITS_PER_BURST = 25;
const KEYSTROKE_MS = 60;
const WARM_UP_EDITS = 100;

export interface HostMeasures {
  readonly edits: number;
  readonly wallMs: readonly number[];
  readonly busyMs: readonly number[];
  /** Resident memory with the workers', after each burst from the end of the warm-up on. */
  readonly processMegabytes: readonly number[];
}

export async function run(): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0].uri;
  assert.ok(folder && process.env.SUBNET_RESULT);
  const uri = vscode.Uri.joinPath(folder, 'large.subnet');
  await vscode.workspace.fs.writeFile(uri, Buffer.from(fieldText(10_000, 3)));
  const editor = await vscode.window.showTextDocument(uri);
  await vscode.commands.executeCommand('subnet.openPreview', uri);
  await analysed(editor.document);

  const stalls = new StallMeter();
  const processMegabytes: number[] = [];
  for (let done = 0; done < EDITS; done += EDITS_PER_BURST) {
    await delay(KEYSTROKE_MS);
    await stalls.during(async () => {
      await toggleLinks(editor);
      for (let edit = 0; edit < EDITS_PER_BURST; edit++) await typeDigit(editor, done + edit);
      await analysed(editor.document);
    });
    if (done + EDITS_PER_BURST >= WARM_UP_EDITS) processMegabytes.push(megabytesWithWorkers());
  }

  const measures: HostMeasures = {
    edits: EDITS,
    wallMs: stalls.wallMs,
    busyMs: stalls.busyMs,
    processMegabytes,
  };
  fs.writeFileSync(process.env.SUBNET_RESULT, `${JSON.stringify(measures)}\n`);
}

/** Comments the file's last links out, or in again, so that the bounds are searched anew. */
async function toggleLinks(editor: vscode.TextEditor): Promise<void> {
  const { text, range } = editor.document.lineAt(editor.document.lineCount - 2);
  assert.ok(
    await editor.edit((edit) => edit.replace(range, text.startsWith('#') ? text.slice(1) : `#${text}`)),
  );
}

/** Changes the last digit of the first disk's radius. */
async function typeDigit(editor: vscode.TextEditor, count: number): Promise<void> {
  const { end } = editor.document.lineAt(3).range;
  assert.ok(
    await editor.edit((edit) =>
      edit.replace(new vscode.Range(end.translate(0, -1), end), String(1 + (count % 9))),
    ),
  );
  await delay(KEYSTROKE_MS);
}

/** Inlay hints come once the workers have the run of the current text. */
async function analysed({ uri }: vscode.TextDocument): Promise<void> {
  const hints = await vscode.commands.executeCommand<unknown[]>(
    'vscode.executeInlayHintProvider',
    uri,
    new vscode.Range(0, 0, 10, 0),
  );
  assert.ok(hints.length > 0, 'The file was not analysed.');
}
