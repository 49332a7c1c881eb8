import {
  type CancellationToken,
  DocumentHighlightKind,
  type DocumentSymbol,
  FoldingRangeKind,
  type Range,
  type ServerCapabilities,
  type SymbolInformation,
  SymbolKind,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { foldsOf } from '../../editor/folding.js';
import { type OutlineItem, outlineOf } from '../../editor/outline.js';
import { definitionAt, referencesAt } from '../../editor/references.js';
import { signalOf } from '../client.js';
import type { ServerContext } from '../context.js';
import { rangeOf } from '../convert.js';
import type { Support } from '../support.js';

/** VS Code asks for both after every edit, and carrying more of either would stall the extension host. */
const MOST_OUTLINE_ITEMS = 1000;
const MOST_FOLDS = 2500;

const SYMBOL_KINDS: Readonly<Partial<Record<OutlineItem['kind'], SymbolKind>>> = {
  agent: SymbolKind.Class,
  wall: SymbolKind.Struct,
  obstacle: SymbolKind.Struct,
  zone: SymbolKind.Struct,
  set: SymbolKind.Array,
  target: SymbolKind.Constant,
};

export function serveNavigation({ client, documents }: ServerContext): ServerCapabilities {
  const { connection, supports } = client;
  const references = async (
    { textDocument, position }: TextDocumentPositionParams,
    token: CancellationToken,
  ): Promise<{ range: Range; isDeclaration: boolean }[]> => {
    const session = documents.find(textDocument.uri);
    const revision = await session?.parsedAfterPause(signalOf(token));
    if (!session || !revision) return [];
    return referencesAt(revision.document, session.text.offsetAt(position)).map((found) => ({
      range: rangeOf(session.text, found),
      isDeclaration: found.isDeclaration,
    }));
  };

  connection.onDefinition(({ textDocument: { uri }, position }) => {
    const session = documents.find(uri);
    const span = session && definitionAt(session.parse().document, session.text.offsetAt(position));
    return span && { uri, range: rangeOf(session.text, span) };
  });

  connection.onReferences(async (params, token) =>
    (await references(params, token))
      .filter(({ isDeclaration }) => params.context.includeDeclaration || !isDeclaration)
      .map(({ range }) => ({ uri: params.textDocument.uri, range })),
  );

  connection.onDocumentHighlight(async (params, token) =>
    (await references(params, token)).map(({ range, isDeclaration }) => ({
      range,
      kind: isDeclaration ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    })),
  );

  connection.onDocumentSymbol(async ({ textDocument }, token) => {
    const session = documents.find(textDocument.uri);
    const revision = await session?.parsedAfterPause(signalOf(token));
    if (!session || !revision) return [];
    const items = outlineOf(revision.document, MOST_OUTLINE_ITEMS);
    const symbols = items.map((item) => symbolOf(session.text, item, supports));
    return supports.nestedSymbols ? symbols : flattened(textDocument.uri, symbols);
  });

  connection.onFoldingRanges(async ({ textDocument }, token) => {
    const revision = await documents.find(textDocument.uri)?.parsedAfterPause(signalOf(token));
    if (!revision) return [];
    const folds = foldsOf(revision.document, Math.min(MOST_FOLDS, supports.mostFolds));
    return folds.map(({ firstLine, lastLine, isComment }) => ({
      startLine: firstLine - 1,
      endLine: lastLine - 1,
      kind: isComment ? FoldingRangeKind.Comment : undefined,
    }));
  });

  return {
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
  };
}

function symbolOf(text: TextDocument, item: OutlineItem, supports: Support): DocumentSymbol {
  const kind = SYMBOL_KINDS[item.kind];
  return {
    name: item.name,
    detail: item.detail,
    kind: kind && supports.knowsSymbolKind(kind) ? kind : SymbolKind.Field,
    range: rangeOf(text, item),
    selectionRange: rangeOf(text, item.nameSpan),
    children: item.children.map((child) => symbolOf(text, child, supports)),
  };
}

function flattened(
  uri: string,
  symbols: readonly DocumentSymbol[],
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(uri, children, name),
  ]);
}
