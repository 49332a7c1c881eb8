import {
  type CancellationToken,
  type Range,
  SemanticTokenModifiers,
  type SemanticTokens,
  SemanticTokensBuilder,
  SemanticTokenTypes,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { SEMANTIC_KINDS, type SemanticKind, semanticTokensIn } from '../../editor/semantic-tokens.js';
import { signalOf } from '../client.js';
import type { ServerContext } from '../context.js';
import { spanOf } from '../convert.js';

/** Standard types, which every theme has colours for. */
const TOKEN_TYPES: Readonly<Record<SemanticKind, SemanticTokenTypes>> = {
  agent: SemanticTokenTypes.class,
  strategy: SemanticTokenTypes.method,
  target: SemanticTokenTypes.enumMember,
  zone: SemanticTokenTypes.struct,
  keyword: SemanticTokenTypes.keyword,
  number: SemanticTokenTypes.number,
  string: SemanticTokenTypes.string,
  comment: SemanticTokenTypes.comment,
  operator: SemanticTokenTypes.operator,
};

/** In VS Code the grammar colours all else, and more finely. */
const NAME_KINDS: readonly SemanticKind[] = ['agent', 'strategy', 'target', 'zone'];

export function serveSemanticTokens({ client, documents }: ServerContext): ServerCapabilities {
  const tokensIn = async (uri: string, token: CancellationToken, range?: Range): Promise<SemanticTokens> => {
    const session = documents.find(uri);
    const document = (await session?.parsedAfterPause(signalOf(token)))?.document;
    const builder = new SemanticTokensBuilder();
    if (!session || !document) return builder.build();
    const span = range ? spanOf(session.text, range) : { start: 0, end: document.text.length };
    for (const { start, end, kind, isDeclaration } of semanticTokensIn(document, span)) {
      if (client.isExtension && !NAME_KINDS.includes(kind)) continue;
      const { line, character } = session.text.positionAt(start);
      builder.push(line, character, end - start, SEMANTIC_KINDS.indexOf(kind), Number(isDeclaration));
    }
    return builder.build();
  };

  const { semanticTokens } = client.connection.languages;
  semanticTokens.on(({ textDocument }, token) => tokensIn(textDocument.uri, token));
  semanticTokens.onRange(({ textDocument, range }, token) => tokensIn(textDocument.uri, token, range));
  const legend = {
    tokenTypes: SEMANTIC_KINDS.map((kind) => TOKEN_TYPES[kind]),
    tokenModifiers: [SemanticTokenModifiers.declaration],
  };
  // VS Code has the grammar for what is out of view, so it is spared a whole file's tokens after each edit.
  return { semanticTokensProvider: { legend, range: true, full: !client.isExtension } };
}
