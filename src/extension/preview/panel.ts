import * as vscode from 'vscode';
import { packMessage } from '../../preview/envelope.js';
import type { Showing } from '../../preview/to-page.js';
import type { ImageSource, PanelAction } from '../../server/protocol.js';
import { baseNameOf } from '../files.js';
import type { Notifier } from '../notify.js';
import { saveExport } from '../save-export.js';
import type { ServerLink } from '../server-link.js';
import { keepImage } from './add-image.js';
import { loadPage } from './page.js';
import { SelectionLink } from './selection-link.js';

type Action<Type> = Extract<PanelAction, { type: Type }>;

/** One preview's panel. It carries messages between the page and the server, and does what only the editor can. */
export class PreviewPanel implements vscode.Disposable {
  private readonly selectionLink: SelectionLink;
  private readonly listeners: vscode.Disposable[];
  private runningCommands = 0;

  constructor(
    readonly panel: vscode.WebviewPanel,
    public document: vscode.TextDocument,
    private readonly extension: vscode.Uri,
    private readonly server: ServerLink,
    private readonly notifier: Notifier,
  ) {
    this.selectionLink = new SelectionLink(
      () => this.uri,
      ({ line, character }) =>
        server.notify('subnet/cursor', { uri: this.uri, position: { line, character } }),
    );
    this.listeners = [
      this.selectionLink,
      panel.webview.onDidReceiveMessage((message: unknown) => void this.receive(message)),
      panel.onDidChangeViewState(() => this.reportState()),
      server.onDidRestart(() => this.load()),
    ];
    this.load();
  }

  /** A click on one of its buttons can open a prompt before the editor has marked the panel as active. */
  get isInUse(): boolean {
    return this.panel.active || this.runningCommands > 0;
  }

  get uri(): string {
    return this.document.uri.toString();
  }

  /** The same file opened again, or the one that a save or a rename has put in its place. */
  follow(document: vscode.TextDocument): void {
    const { uri } = this;
    this.document = document;
    if (uri === this.uri) return;
    this.server.notify('subnet/panel', { uri, state: 'closed' });
    this.load();
  }

  show(what: Showing): void {
    this.server.notify('subnet/show', { uri: this.uri, what });
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
    this.server.notify('subnet/panel', { uri: this.uri, state: 'closed' });
  }

  /** A fresh page introduces itself to the server, and keeps the view of the one before. */
  private load(): void {
    this.panel.title = `Preview ${baseNameOf(this.document.uri)}`;
    this.reportState();
    loadPage(this.panel.webview, this.extension);
  }

  private reportState(): void {
    this.server.notify('subnet/panel', { uri: this.uri, state: this.panel.visible ? 'shown' : 'hidden' });
  }

  private async receive(message: unknown): Promise<void> {
    try {
      const action = await this.server.request('subnet/fromPage', { uri: this.uri, message });
      if (action?.type === 'reveal') this.selectionLink.showInText(action.range);
      else if (action?.type === 'command') await this.runCommand(action);
      else if (action?.type === 'text') await this.actOnText(action);
      else if (action?.type === 'addImage') await this.addImage(action);
      else if (action?.type === 'save') await this.save(action);
    } catch (error) {
      this.notifier.fail(error);
    }
  }

  private async runCommand({ command }: Action<'command'>): Promise<void> {
    this.runningCommands++;
    try {
      await vscode.commands.executeCommand(`subnet.${command}`, this.document.uri);
    } finally {
      this.runningCommands--;
    }
  }

  /** The page sends one of these at a time, and waits for the answer. */
  private async actOnText({ action }: Action<'text'>): Promise<void> {
    const { document } = this;
    const { webview, active } = this.panel;
    const movesFocus = action === 'return' ? !active : action !== 'save';
    try {
      if (action === 'save') await document.save();
      else if (action !== 'return') await runInEditor(document, action);
      else if (!active) this.panel.reveal();
    } finally {
      void webview.postMessage(
        packMessage({ type: 'acted', version: document.version, tookFocus: movesFocus }),
      );
    }
  }

  private async addImage(source: ImageSource): Promise<void> {
    const image = await keepImage(this.document.uri, source);
    // A dialog does not give the focus back to the page.
    this.panel.reveal();
    if (image) await this.panel.webview.postMessage(packMessage({ type: 'image', ...image }));
  }

  private save({ format, bytes }: Action<'save'>): Promise<void> {
    return saveExport({ server: this.server, notifier: this.notifier }, this.document.uri, format, bytes);
  }
}

/** Undo goes to whatever has the focus. One that is typed meanwhile reaches the text by itself. */
async function runInEditor(document: vscode.TextDocument, command: 'undo' | 'redo'): Promise<void> {
  const editor = vscode.window.visibleTextEditors.find((each) => each.document === document);
  await vscode.window.showTextDocument(document, editor?.viewColumn ?? vscode.ViewColumn.Beside);
  await vscode.commands.executeCommand(command);
}
