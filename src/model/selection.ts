import type { PlanPart } from './plan-parts.js';

/** A part of a network that the text, the graph and the map can all point at. */
export type SelectedPart =
  | { readonly kind: 'agent'; readonly agent: number }
  | {
      readonly kind: 'strategy';
      readonly strategy: number;
      /** The one through which the strategy was reached; a shared one may have none. */
      readonly agent?: number;
      /** It was reached by the dot at which that agent stands, and so stands for the agent. */
      readonly isWholeAgent?: boolean;
    }
  /** `corner` is a number among the part's corners. */
  | ({ readonly kind: 'plan'; readonly corner?: number } & PlanPart)
  | { readonly kind: 'target'; readonly target: number }
  | { readonly kind: 'link'; readonly from: number; readonly to: number };

export function selectedAgent(selection: SelectedPart | undefined): number | undefined {
  return selection?.kind === 'agent' || selection?.kind === 'strategy' ? selection.agent : undefined;
}

export function selectedPlanPart(selection: SelectedPart | undefined): PlanPart | undefined {
  return selection?.kind === 'plan' ? { of: selection.of, index: selection.index } : undefined;
}
