import * as vscode from 'vscode';
import { InputError } from '../../model/errors.js';
import { textEditsFor } from '../../preview/edits.js';
import { seal } from '../../preview/envelope.js';
import { type MessageFromPage, type PageEdit, validateMessage } from '../../preview/from-page.js';
import type { MessageToPage, Snapshot } from '../../preview/to-page.js';
import type { Session } from '../analysis/session.js';
import { applyToRevision, baseNameOf, outdatedError } from '../convert.js';
import { askWhereToSave, writeWholeFile } from '../files.js';
import type { Notifier } from '../notify.js';
import type { Sessions } from '../sessions.js';
import { SelectionLink } from './selection-link.js';
import { differenceOf, standingOf } from './snapshot.js';

type Message<Type> = Extract<MessageFromPage, { type: Type }>;

/** The extension host's half of one preview panel. */
export class Preview implements vscode.Disposable {
  /** The last good one. It outlives errors in the text, and the page itself. */
  private snapshot: Snapshot | undefined;
  /** What the page has, if there is a page that listens. */
  private page: { snapshot?: Snapshot; freshness?: string; selection?: string } | undefined;
  private pendingShow: MessageToPage | undefined;
  private readonly selectionLink: SelectionLink;
  private readonly listeners: vscode.Disposable[];

  constructor(
    readonly panel: vscode.WebviewPanel,
    public document: vscode.TextDocument,
    private readonly sessions: Sessions,
    private readonly notifier: Notifier,
  ) {
    this.selectionLink = new SelectionLink(document.uri, () => this.refresh());
    this.listeners = [
      this.selectionLink,
      sessions.onDidChange((changed) => changed === this.document && this.refresh()),
      panel.webview.onDidReceiveMessage((data: unknown) => void this.receive(data)),
      panel.onDidChangeViewState(() => {
        if (panel.visible) return;
        this.page = undefined;
        this.session.analyse([]);
      }),
    ];
    this.session.analyse(['layout']);
  }

  /** VS Code closes a document that no editor shows; this is the same file, opened again. */
  follow(document: vscode.TextDocument): void {
    this.document = document;
    this.session.analyse(['layout']);
  }

  show(what: 'greedy' | 'sideBySide'): void {
    this.pendingShow = { type: 'show', what };
    this.refresh();
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
    if (!this.document.isClosed) this.session.analyse([]);
  }

  private get session(): Session {
    return this.sessions.of(this.document);
  }

  private refresh(): void {
    const { uri } = this.document;
    const { freshness, snapshot } = standingOf(this.session, { uri: uri.toString(), title: baseNameOf(uri) });
    this.snapshot = snapshot ?? this.snapshot;
    const { page } = this;
    if (!page) return;

    const difference = this.snapshot && differenceOf(page.snapshot, this.snapshot);
    if (difference) this.post(difference);
    page.snapshot = this.snapshot;
    this.postIfNew('freshness', { type: 'freshness', freshness });
    if (this.pendingShow) this.post(this.pendingShow);
    this.pendingShow = undefined;

    const parsed = snapshot && this.session.current?.document;
    if (parsed && this.selectionLink.followsCursor) {
      this.postIfNew('selection', {
        type: 'select',
        selection: this.selectionLink.selectionAtCursor(parsed),
      });
    }
  }

  private async receive(data: unknown): Promise<void> {
    const message = validateMessage(data);
    try {
      if (message) await this.handle(message);
      else this.notifier.warnInLog('Ignored a malformed message from the preview.');
    } catch (error) {
      if (error instanceof InputError && message?.type === 'edit') {
        this.post({ type: 'refused', reason: error.message });
      } else this.notifier.fail(error);
    }
  }

  private handle(message: MessageFromPage): void | Promise<void> {
    switch (message.type) {
      case 'ready':
        this.page = {};
        return this.session.analyse(['layout']);
      case 'want':
        return this.session.analyse(['layout', ...message.extras]);
      case 'select':
        return this.select(message);
      case 'edit':
        return this.edit(message.version, message.edit);
      case 'command':
        return this.runCommand(message.command);
      case 'save':
        return this.save(message);
    }
  }

  private select({ version, selection }: Message<'select'>): void {
    const { current } = this.session;
    if (this.page) this.page.selection = undefined;
    if (current?.version === version) this.selectionLink.showInText(current.document, selection);
  }

  private async edit(version: number, edit: PageEdit): Promise<void> {
    const { current, outcomes } = this.session;
    if (current?.version !== version || !current.graph) throw outdatedError();
    await applyToRevision(
      this.document,
      current,
      textEditsFor(current.document, edit, outcomes.curve?.value),
    );
  }

  private async runCommand(command: Message<'command'>['command']): Promise<void> {
    if (command !== 'undo' && command !== 'redo') {
      await vscode.commands.executeCommand(`subnet.${command}`, this.document.uri);
      return;
    }
    // Undo goes to whatever has the focus.
    const editor = vscode.window.visibleTextEditors.find(({ document }) => document === this.document);
    await vscode.window.showTextDocument(this.document, editor?.viewColumn ?? vscode.ViewColumn.Beside);
    await vscode.commands.executeCommand(command);
    this.panel.reveal();
  }

  private async save({ format, content }: Message<'save'>): Promise<void> {
    const file = await askWhereToSave(this.document.uri, format);
    if (!file) return;
    await writeWholeFile(file, format === 'png' ? Buffer.from(content, 'base64') : content);
    this.notifier.inform(`Saved ${baseNameOf(file)}.`);
  }

  private postIfNew(part: 'freshness' | 'selection', message: MessageToPage): void {
    const json = JSON.stringify(message);
    if (!this.page || this.page[part] === json) return;
    this.page[part] = json;
    this.post(message);
  }

  private post(message: MessageToPage): void {
    void this.panel.webview.postMessage(seal(message));
  }
}
