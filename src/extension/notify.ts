import * as vscode from 'vscode';
import { ImportError } from '../formats/source.js';
import { InputError, messageOf } from '../model/errors.js';
import { asPlainText } from '../text/notification.js';
import { WorkerCrash } from './worker/pool.js';

/** A fault that comes back with every keystroke is logged each time, but shown only now and then. */
const QUIET_MS = 30_000;

export function describeInputError(error: InputError): string {
  const file = error instanceof ImportError ? error.file : undefined;
  const line = error.place && `${file ? 'line' : 'Line'} ${error.place.line}`;
  const place = [file, line].filter(Boolean).join(', ');
  return place ? `${place}: ${error.message}` : error.message;
}

export class Notifier implements vscode.Disposable {
  private readonly log = vscode.window.createOutputChannel('Subnet Designer', { log: true });
  private quietUntil = 0;

  inform(message: string): void {
    this.log.info(message);
    void vscode.window.showInformationMessage(asPlainText(message));
  }

  warnInLog(message: string): void {
    this.log.warn(message);
  }

  fail(error: unknown): void {
    if (error instanceof InputError) {
      void vscode.window.showErrorMessage(asPlainText(describeInputError(error)));
      return;
    }
    this.log.error(error instanceof Error ? error : messageOf(error));
    const restart = error instanceof WorkerCrash ? '. A new worker takes its place.' : '';
    const message = asPlainText(`Subnet Designer: ${messageOf(error)}${restart}`);
    void vscode.window.showErrorMessage(message, 'Show log').then((choice) => choice && this.log.show());
  }

  failInBackground(error: unknown): void {
    if (Date.now() < this.quietUntil) return this.log.error(messageOf(error));
    this.quietUntil = Date.now() + QUIET_MS;
    this.fail(error);
  }

  dispose(): void {
    this.log.dispose();
  }
}
