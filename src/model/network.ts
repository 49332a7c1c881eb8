import type { LinkGraph } from './dag.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Disk {
  readonly center: Point;
  readonly radius: number;
}

interface NamedStrategy {
  readonly name: string;
  /** Declared outside an agent, so that several agents may use it. */
  readonly shared: boolean;
}

export interface DiskStrategy extends NamedStrategy, Disk {
  readonly kind: 'disk';
}

export interface SetStrategy extends NamedStrategy {
  readonly kind: 'set';
  /** Indexes into the network's targets, each at most once. */
  readonly covers: readonly number[];
}

export type Strategy = DiskStrategy | SetStrategy;

export interface Agent {
  readonly name: string;
  readonly position?: Point;
  /** Indexes into the network's strategies, in the order that breaks ties. */
  readonly strategies: readonly number[];
}

export interface Target {
  readonly name: string;
  readonly position?: Point;
  readonly weight: number;
}

export interface Region {
  readonly shape: 'rect' | 'polygon';
  /** A simple polygon in either direction, not closed; a rectangle has its four corners. */
  readonly vertices: readonly Point[];
}

/** Where (0, 0) lies on Earth, in degrees. */
export interface Origin {
  readonly longitude: number;
  readonly latitude: number;
}

export type ObjectiveKind = 'area' | 'targets';

/** All that a file says besides its links. Plain data, so it can cross to a worker or a webview. */
export interface Field {
  readonly agents: readonly Agent[];
  readonly strategies: readonly Strategy[];
  readonly targets: readonly Target[];
  readonly objective: ObjectiveKind;
  readonly region?: Region;
  readonly origin?: Origin;
  readonly requiredGuarantee?: number;
}

export interface Network extends Field {
  readonly graph: LinkGraph;
}

/** Whether any agent has a strategy. Without one, a file has bounds but no coverage. */
export function hasStrategies(field: Field): boolean {
  return field.agents.some((agent) => agent.strategies.length > 0);
}
