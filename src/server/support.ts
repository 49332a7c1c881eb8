import { type ClientCapabilities, CompletionItemKind, MarkupKind, SymbolKind } from 'vscode-languageserver';

/** What the editor said that it can do. By the protocol, it cannot do what it left unsaid. */
export interface Support {
  readonly markdown: boolean;
  readonly snippets: boolean;
  readonly labelDetails: boolean;
  readonly nestedSymbols: boolean;
  readonly codeActionLiterals: boolean;
  readonly prepareRename: boolean;
  readonly applyEdit: boolean;
  readonly mostFolds: number;
  knowsSymbolKind(kind: SymbolKind): boolean;
  knowsCompletionKind(kind: CompletionItemKind): boolean;
}

export function supportOf({ textDocument = {}, workspace }: ClientCapabilities): Support {
  const { hover, completion, documentSymbol, codeAction, rename, foldingRange } = textDocument;
  return {
    // The formats come in the order of preference.
    markdown: hover?.contentFormat?.[0] === MarkupKind.Markdown,
    snippets: completion?.completionItem?.snippetSupport === true,
    labelDetails: completion?.completionItem?.labelDetailsSupport === true,
    nestedSymbols: documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    codeActionLiterals: codeAction?.codeActionLiteralSupport !== undefined,
    prepareRename: rename?.prepareSupport === true,
    applyEdit: workspace?.applyEdit === true,
    mostFolds: foldingRange?.rangeLimit ?? Infinity,
    // Without a list, an editor knows the kinds of the protocol's first version.
    knowsSymbolKind: (kind) =>
      documentSymbol?.symbolKind?.valueSet?.includes(kind) ?? kind <= SymbolKind.Array,
    knowsCompletionKind: (kind) =>
      completion?.completionItemKind?.valueSet?.includes(kind) ?? kind <= CompletionItemKind.Reference,
  };
}
