import { HINT_KINDS, type HintSettings } from '../editor/hints.js';

const DEFAULT_SEARCH_SECONDS = 5;

export interface EditorSettings {
  readonly searchSeconds: number;
  readonly codeLens: boolean;
  readonly inlayHints: boolean;
  readonly hints: HintSettings;
}

interface Section {
  readonly searchTimeLimit?: unknown;
  readonly codeLens?: unknown;
  readonly inlayHints?: unknown;
  readonly hints?: Readonly<Record<string, unknown>>;
}

/** Reads the editor's `subnet` section. Whatever is absent or makes no sense has its default. */
export function readSettings(section?: unknown): EditorSettings {
  const { searchTimeLimit, codeLens, inlayHints, hints } = (section ?? {}) as Section;
  const seconds = Number(searchTimeLimit);
  return {
    searchSeconds: seconds > 0 ? seconds : DEFAULT_SEARCH_SECONDS,
    codeLens: codeLens !== false,
    inlayHints: inlayHints !== false,
    hints: Object.fromEntries(HINT_KINDS.map((kind) => [kind, hints?.[kind] !== false])),
  };
}
