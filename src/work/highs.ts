import type loadHighs from 'highs';

export type Highs = Awaited<ReturnType<typeof loadHighs>>;

let loading: Promise<Highs> | undefined;

/** The LP and MILP solver, compiled on first use because most runs never need it. */
export function highs(): Promise<Highs> {
  loading ??= import('highs').then((module) => module.default());
  return loading;
}
