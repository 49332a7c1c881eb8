import { Emitter, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { InputError } from '../model/errors.js';
import { Session } from './analysis/session.js';
import type { Client } from './client.js';
import { type EditorSettings, readSettings } from './settings.js';
import type { WorkerPool } from './worker/pool.js';

/** Gives the image that a document names as a data URL, or throws an InputError that says why not. */
export type ImageReader = (documentUri: string, path: string) => Promise<string>;

/** A session for each open document, saved or not. */
export class Documents {
  private readonly sessions = new Map<string, Session>();
  private readonly changes = new Emitter<Session>();
  private readonly closings = new Emitter<string>();
  /** Our extension says which documents are in view. With another editor, all count as visible. */
  private visible: ReadonlySet<string> | undefined;
  private pushedSettings: unknown;

  /** Fires when a document's text or anything known of it changes. */
  readonly onDidChange = this.changes.event;
  readonly onDidClose = this.closings.event;

  constructor(
    private readonly client: Client,
    private readonly pool: WorkerPool,
    private readonly readImage: ImageReader,
  ) {
    const { connection } = client;
    const texts = new TextDocuments(TextDocument);
    texts.onDidOpen(({ document }) => this.open(document));
    texts.onDidChangeContent(({ document }) => this.find(document.uri)?.textChanged());
    texts.onDidClose(({ document }) => this.close(document.uri));
    texts.onDidSave(({ document }) => this.find(document.uri)?.reloadImage());
    texts.listen(connection);

    if (client.isExtension) this.visible = new Set();
    client.onNotification('subnet/visible', ({ uris }) => {
      this.visible = new Set(uris);
      for (const uri of uris) this.find(uri)?.analyse();
    });
    client.onNotification('subnet/imageChanged', ({ uri }) => this.find(uri)?.reloadImage());
    connection.onDidChangeConfiguration(({ settings }) => {
      this.pushedSettings = (settings as { subnet?: unknown } | null)?.subnet;
      for (const session of this.sessions.values()) session.configure(this.settingsOf(session.text.uri));
    });
  }

  /** A request may still arrive for a document that has been closed. */
  find(uri: string): Session | undefined {
    return this.sessions.get(uri);
  }

  get(uri: string): Session {
    const session = this.find(uri);
    if (!session) throw new InputError('no-file', 'The file is no longer open.');
    return session;
  }

  dispose(): void {
    for (const session of this.sessions.values()) session.dispose();
  }

  private open(text: TextDocument): void {
    this.find(text.uri)?.dispose();
    const session: Session = new Session(text, {
      pool: this.pool,
      readImage: (path) => this.readImage(text.uri, path),
      changed: () => this.changes.fire(session),
      failed: (error) => this.client.reportFault(error),
    });
    this.sessions.set(text.uri, session);
    session.configure(this.settingsOf(text.uri));
    if (this.visible?.has(text.uri) ?? true) session.analyse();
  }

  private close(uri: string): void {
    this.find(uri)?.dispose();
    this.sessions.delete(uri);
    this.closings.fire(uri);
  }

  private async settingsOf(scopeUri: string): Promise<EditorSettings> {
    const { capabilities, connection } = this.client;
    const pulled: unknown = capabilities.workspace?.configuration
      ? await connection.workspace.getConfiguration({ scopeUri, section: 'subnet' }).catch(() => undefined)
      : undefined;
    return readSettings(pulled ?? this.pushedSettings);
  }
}
