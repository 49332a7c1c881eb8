import * as vscode from 'vscode';
import { foldsOf } from '../../editor/folding.js';
import { type OutlineItem, outlineOf } from '../../editor/outline.js';
import { definitionAt, type Reference, referencesAt } from '../../editor/references.js';
import { rangeOf } from '../convert.js';
import { LANGUAGE, type Sessions } from '../sessions.js';

/** VS Code asks for both after every edit, and carrying more of either would stall the extension host. */
const MOST_OUTLINE_ITEMS = 1000;
const MOST_FOLDS = 2500;

const SYMBOL_KINDS: Readonly<Record<OutlineItem['kind'], vscode.SymbolKind>> = {
  agent: vscode.SymbolKind.Class,
  disk: vscode.SymbolKind.Field,
  sector: vscode.SymbolKind.Field,
  wall: vscode.SymbolKind.Struct,
  obstacle: vscode.SymbolKind.Struct,
  zone: vscode.SymbolKind.Struct,
  set: vscode.SymbolKind.Array,
  target: vscode.SymbolKind.Constant,
};

export function registerNavigation(sessions: Sessions): vscode.Disposable {
  const { languages } = vscode;
  const references = async (
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<Reference[]> => {
    const revision = await sessions.of(document).parsedAfterPause();
    return revision ? referencesAt(revision.document, document.offsetAt(position)) : [];
  };

  return vscode.Disposable.from(
    languages.registerDefinitionProvider(LANGUAGE, {
      async provideDefinition(document, position) {
        const revision = await sessions.of(document).parsed();
        const span = definitionAt(revision.document, document.offsetAt(position));
        return span && new vscode.Location(document.uri, rangeOf(document, span));
      },
    }),
    languages.registerReferenceProvider(LANGUAGE, {
      async provideReferences(document, position, { includeDeclaration }) {
        const wanted = (await references(document, position)).filter(
          (found) => includeDeclaration || !found.isDeclaration,
        );
        return wanted.map((span) => new vscode.Location(document.uri, rangeOf(document, span)));
      },
    }),
    languages.registerDocumentHighlightProvider(LANGUAGE, {
      async provideDocumentHighlights(document, position) {
        const { Read, Write } = vscode.DocumentHighlightKind;
        const found = await references(document, position);
        return found.map(
          (span) => new vscode.DocumentHighlight(rangeOf(document, span), span.isDeclaration ? Write : Read),
        );
      },
    }),
    languages.registerDocumentSymbolProvider(LANGUAGE, {
      async provideDocumentSymbols(document) {
        const revision = await sessions.of(document).parsedAfterPause();
        return (
          revision && outlineOf(revision.document, MOST_OUTLINE_ITEMS).map((item) => symbolOf(document, item))
        );
      },
    }),
    languages.registerFoldingRangeProvider(LANGUAGE, {
      async provideFoldingRanges(document) {
        const revision = await sessions.of(document).parsedAfterPause();
        const folds = revision ? foldsOf(revision.document, MOST_FOLDS) : [];
        return folds.map(({ firstLine, lastLine, isComment }) => {
          return new vscode.FoldingRange(
            firstLine - 1,
            lastLine - 1,
            isComment ? vscode.FoldingRangeKind.Comment : undefined,
          );
        });
      },
    }),
  );
}

function symbolOf(document: vscode.TextDocument, item: OutlineItem): vscode.DocumentSymbol {
  const [range, nameRange] = [rangeOf(document, item), rangeOf(document, item.nameSpan)];
  const symbol = new vscode.DocumentSymbol(item.name, item.detail, SYMBOL_KINDS[item.kind], range, nameRange);
  symbol.children = item.children.map((child) => symbolOf(document, child));
  return symbol;
}
