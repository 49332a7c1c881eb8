// What VS Code's extension and the server say to each other beyond the Language Server Protocol.
// Only types, so that neither side bundles the other.
import type { Position, Range } from 'vscode-languageserver';
import type { Envelope } from '../preview/envelope.js';
import type { MessageFromPage } from '../preview/from-page.js';
import type { Showing } from '../preview/to-page.js';

export interface InitializationOptions {
  /** The client is our own extension: it has the commands and the preview, and speaks all of this file. */
  readonly isExtension?: boolean;
}

interface AboutDocument {
  readonly uri: string;
}

export interface NotificationsToServer {
  /** Only these documents, and those with a preview, are worth the workers' time. */
  'subnet/visible': { readonly uris: readonly string[] };
  /** A hidden panel has no page, but keeps its last good picture. */
  'subnet/panel': AboutDocument & { readonly state: 'shown' | 'hidden' | 'closed' };
  'subnet/show': AboutDocument & { readonly what: Showing };
  /** The user moved the cursor in a document that has a preview. */
  'subnet/cursor': AboutDocument & { readonly position: Position };
  /** The file that this document's `image` names was created, changed or deleted. */
  'subnet/imageChanged': AboutDocument;
}

export interface NotificationsToClient {
  'subnet/status': AboutDocument & Status;
  'subnet/toPage': AboutDocument & { readonly envelope: Envelope };
  'subnet/progress': { readonly id: number; readonly report: ProgressReport };
}

export interface RequestsToClient {
  /** Fails with an InputError whose message is the warning. */
  'subnet/readImage': (params: AboutDocument & { readonly path: string }) => Uint8Array;
}

export interface RequestsToServer {
  /** The message comes from the page unchecked. */
  'subnet/fromPage': (params: AboutDocument & { readonly message: unknown }) => PanelAction | null;
  /** tasks/tasks.ts has the names, and the types of each one's input and result. */
  'subnet/task': (params: { readonly id: number; readonly name: string; readonly input: unknown }) => unknown;
}

export interface Status {
  readonly headline: string;
  readonly markdown?: string;
  readonly searching: boolean;
}

/** The part of a page's message that only the editor can carry out. */
export type PanelAction =
  | ({ readonly type: 'addImage' } & ImageSource)
  | { readonly type: 'reveal'; readonly range: Range }
  | { readonly type: 'save'; readonly format: string; readonly bytes: Uint8Array }
  | Extract<MessageFromPage, { type: 'command' | 'text' }>;

/** A file that was dropped on the map, by its address or with its content. With neither, the user is asked. */
export interface ImageSource {
  readonly uri?: string;
  readonly file?: { readonly name: string; readonly bytes: Uint8Array };
}

export interface ProgressReport {
  readonly message?: string;
  /** How much is done, from 0 to 1. */
  readonly share?: number;
}
