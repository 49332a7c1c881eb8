/** A part of a network that the text, the graph and the map can all point at. */
export type SelectedPart =
  | { readonly kind: 'agent'; readonly agent: number }
  /** `agent` is the one through which the strategy was reached; a shared one may have none. */
  | { readonly kind: 'strategy'; readonly strategy: number; readonly agent?: number }
  | { readonly kind: 'target'; readonly target: number }
  | { readonly kind: 'link'; readonly from: number; readonly to: number };

export function selectedAgent(selection: SelectedPart | undefined): number | undefined {
  return selection?.kind === 'agent' || selection?.kind === 'strategy' ? selection.agent : undefined;
}
