import * as vscode from 'vscode';
import { ErrorCodes, ResponseError } from 'vscode-languageclient';
import { InputError, messageOf } from '../model/errors.js';
import { describeInputError } from '../server/failure.js';
import { asPlainText } from '../text/notification.js';

export class Notifier implements vscode.Disposable {
  readonly log = vscode.window.createOutputChannel('Subnet Designer', { log: true });

  inform(message: string): void {
    this.log.info(message);
    void vscode.window.showInformationMessage(asPlainText(message));
  }

  warn(message: string): void {
    this.log.warn(message);
    void vscode.window.showWarningMessage(asPlainText(message));
  }

  fail(error: unknown): void {
    if (error instanceof InputError) {
      void vscode.window.showErrorMessage(asPlainText(describeInputError(error)));
      return;
    }
    this.log.error(error instanceof Error ? error : messageOf(error));
    // The server stopped while it was being asked, and that has its own notification.
    if (error instanceof ResponseError && error.code === ErrorCodes.PendingResponseRejected) return;
    const message = asPlainText(`Subnet Designer: ${messageOf(error)}`);
    void vscode.window.showErrorMessage(message, 'Show log').then((choice) => choice && this.log.show());
  }

  dispose(): void {
    this.log.dispose();
  }
}
