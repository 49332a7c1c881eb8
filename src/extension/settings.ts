import * as vscode from 'vscode';
import type { HintSettings } from '../editor/hints.js';

const DEFAULT_SEARCH_SECONDS = 5;

export interface Settings {
  readonly searchSeconds: number;
  readonly codeLens: boolean;
  readonly inlayHints: boolean;
  readonly hints: HintSettings;
}

export function settingsFor(document: vscode.TextDocument): Settings {
  const settings = vscode.workspace.getConfiguration('subnet', document);
  const isOn = (key: string): boolean => settings.get(key) !== false;
  const seconds = Number(settings.get('searchTimeLimit'));
  return {
    searchSeconds: seconds > 0 ? seconds : DEFAULT_SEARCH_SECONDS,
    codeLens: isOn('codeLens'),
    inlayHints: isOn('inlayHints'),
    hints: {
      outsideRegion: isOn('hints.outsideRegion'),
      unreachableTarget: isOn('hints.unreachableTarget'),
      blindOverlap: isOn('hints.blindOverlap'),
    },
  };
}
