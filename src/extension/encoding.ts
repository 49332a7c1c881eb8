import * as vscode from 'vscode';
import { decodeText, encodingOf } from '../language/decode.js';
import { baseNameOf, LANGUAGE, readInputFile } from './files.js';
import type { Notifier } from './notify.js';

const NOT_ASCII = /[^\t-~]/;

/** `openTextDocument` takes an encoding from VS Code 1.100 on, which is also when documents gained one. */
type OpenWithEncoding = (uri: vscode.Uri, options: { encoding: string }) => Thenable<vscode.TextDocument>;

/**
 * The manifest lets VS Code guess only among the encodings that `subnet` reads. But it guesses from the start
 * of a file alone, so each file is checked against our own reading as it opens.
 */
export function checkEncodings(notifier: Notifier): vscode.Disposable {
  const check = (document: vscode.TextDocument): void => {
    if (document.languageId !== LANGUAGE || document.isUntitled) return;
    // A file that we cannot read has no reading of ours to differ from.
    mendEncoding(document, notifier).catch((error) => notifier.log.debug(String(error)));
  };
  vscode.workspace.textDocuments.forEach(check);
  return vscode.workspace.onDidOpenTextDocument(check);
}

async function mendEncoding(document: vscode.TextDocument, notifier: Notifier): Promise<void> {
  if (!NOT_ASCII.test(document.getText())) return;
  const { bytes } = await readInputFile(document.uri);
  const agrees = (): boolean => withOneLineEnd(decodeText(bytes)) === withOneLineEnd(document.getText());
  if (document.isDirty || agrees()) return;

  const encoding = encodingOf(bytes);
  if ('encoding' in document) {
    const open = vscode.workspace.openTextDocument as unknown as OpenWithEncoding;
    await open(document.uri, { encoding: encoding.replace('-', '') });
    return;
  }
  notifier.warn(
    `The editor and the subnet command read ${baseNameOf(document.uri)} differently. ` +
      `Run "Change File Encoding" and reopen it as ${encoding.toUpperCase()}.`,
  );
}

function withOneLineEnd(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
