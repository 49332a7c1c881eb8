import * as vscode from 'vscode';
import { InputError } from '../model/errors.js';
import { LANGUAGE, urisInTabs } from './files.js';
import { isSameFile } from './paths.js';
import type { Previews } from './preview/previews.js';

/** Which .subnet document the user is working on. */
export class ActiveDocument implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  private readonly listeners: vscode.Disposable[];
  private readonly examples = new WeakMap<vscode.TextDocument, vscode.TextDocument>();
  private latest: vscode.TextDocument | undefined;

  readonly onDidChange = this.changes.event;

  constructor(private readonly previews: Previews) {
    const update = (): void => {
      this.latest = this.focused ?? this.latest;
      // With it, the palette offers the commands while the manual or the walkthrough has the focus.
      void vscode.commands.executeCommand('setContext', 'subnet.hasNetwork', !!this.openInBackground());
      this.changes.fire();
    };
    update();
    this.listeners = [
      this.changes,
      previews.onDidChangeActive(update),
      vscode.window.onDidChangeActiveTextEditor(update),
      vscode.window.tabGroups.onDidChangeTabs(update),
      // A change of language closes and opens the same document.
      vscode.workspace.onDidOpenTextDocument(update),
    ];
  }

  /** The one whose editor or preview is active. */
  get focused(): vscode.TextDocument | undefined {
    const edited = vscode.window.activeTextEditor?.document;
    return this.previews.activeDocument ?? (edited?.languageId === LANGUAGE ? edited : undefined);
  }

  /**
   * The one that a command is about. A button or a lens names it. From elsewhere, such as the walkthrough,
   * it is the one that had the focus last, or else any that is open.
   */
  async resolve(named: unknown): Promise<vscode.TextDocument> {
    const uri = typeof named === 'string' ? vscode.Uri.parse(named) : named;
    const chosen = uri instanceof vscode.Uri ? uri : (this.focused?.uri ?? this.openInBackground());
    const document = chosen && (await vscode.workspace.openTextDocument(chosen));
    if (document?.languageId === LANGUAGE) return document;
    throw new InputError('no-file', 'Open a .subnet file first, or run "Subnet: New network".');
  }

  /** A worst case only illustrates its network. Once it has lost the focus, commands are about that again. */
  markAsExample(example: vscode.TextDocument, network: vscode.TextDocument): void {
    this.examples.set(example, this.examples.get(network) ?? network);
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }

  private openInBackground(): vscode.Uri | undefined {
    const illustrated = this.latest && this.examples.get(this.latest);
    const loaded = [illustrated, this.latest, ...vscode.workspace.textDocuments].flatMap((document) =>
      document?.languageId === LANGUAGE ? [document.uri] : [],
    );
    const tabs = urisInTabs();
    // A tab that a reload brought back has no document until it is looked at.
    const found = loaded.map((uri) => tabs.find((tab) => isSameFile(tab, uri))).find(Boolean);
    return found ?? tabs.find(({ path }) => /\.subnet$/i.test(path));
  }
}
