import type { LinkGraph } from './dag.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Disk {
  readonly center: Point;
  readonly radius: number;
}

/** A disk, or a wedge of one. */
export interface Sector extends Disk {
  /** Where it points, in degrees clockwise from +y. */
  readonly bearing: number;
  /** Its whole width in degrees: above 0, and up to 360. */
  readonly angle: number;
}

interface NamedStrategy {
  readonly name: string;
  /** Declared outside an agent, so that several agents may use it. */
  readonly shared: boolean;
  /** Always on, and known to all. A fixed strategy is shared, and no agent lists it. */
  readonly fixed?: boolean;
  /** From 0 to 1; absent means 1. */
  readonly strength?: number;
}

/** It covers nothing beyond its radius. What it covers within that, only its shape knows. */
interface PlacedStrategy extends NamedStrategy, Disk {
  /** Written without `at`: its centre is its agent's position, and moves with it. */
  readonly mounted?: boolean;
  /** The side of a wall that it hangs on: it sees as a point just off its centre along this bearing would. */
  readonly facing?: number;
  /** If present, the strength fades linearly from the centre to this at the radius. */
  readonly rimStrength?: number;
}

export interface DiskStrategy extends PlacedStrategy {
  readonly kind: 'disk';
}

export interface SectorStrategy extends PlacedStrategy, Sector {
  readonly kind: 'sector';
}

export interface SetStrategy extends NamedStrategy {
  readonly kind: 'set';
  /** Indexes into the network's targets, each at most once. */
  readonly covers: readonly number[];
  /** If present, the strength for each of `covers`, in place of the set's own. */
  readonly strengths?: readonly number[];
}

/** A strategy with a place. */
export type Sensor = DiskStrategy | SectorStrategy;

export type Strategy = Sensor | SetStrategy;

export interface Agent {
  readonly name: string;
  readonly position?: Point;
  /** As written. Its own sensors at its position have this facing too, unless they have another. */
  readonly facing?: number;
  /** Indexes into the network's strategies, in the order that breaks ties. */
  readonly strategies: readonly number[];
  /** One of `strategies`. Those that have no pick from this agent assume that it plays this one. */
  readonly default?: number;
}

export interface Target {
  readonly name: string;
  readonly position?: Point;
  readonly weight: number;
}

export interface Area {
  readonly shape: 'rect' | 'polygon';
  /** A simple polygon in either direction, not closed; a rectangle has its four corners. */
  readonly vertices: readonly Point[];
}

export interface Region extends Area {
  /** Whether its sides block sight. */
  readonly walled?: boolean;
}

/** A line through two points or more, which blocks sight. */
export interface Wall {
  /** What crossing it costs a radio signal, in dB. Absent means the radio's `wall`. */
  readonly loss?: number;
  readonly points: readonly Point[];
}

/** It blocks sight, and is no part of the ground. */
export interface Obstacle extends Area {
  /** As for a wall, for each pass through it. */
  readonly loss?: number;
  /** Simple polygons inside it that are ground again, such as courtyards. */
  readonly holes?: readonly (readonly Point[])[];
}

/** A part of the plan, such as a room. */
export interface Zone extends Area {
  readonly name?: string;
  /** How many times its ground counts. Where zones with weights overlap, the last one holds. */
  readonly weight: number;
  /** It states no weight, so its ground counts as it would without it. `weight` is then 1. */
  readonly unweighted?: boolean;
}

/** What the picks must see, or must not. `zone` is an index into the zones; without one, it is about the whole. */
export type CoverageRequirement =
  | { readonly kind: 'coverage'; readonly share: number; readonly zone?: number }
  | { readonly kind: 'unseen'; readonly zone: number };

/** A picture under the map. It changes no result. */
export interface PlanImage {
  /** Relative to the file. */
  readonly path: string;
  /** Opposite corners, in any order. The picture is drawn upright between them. */
  readonly corners: readonly [Point, Point];
}

/** Where (0, 0) lies on Earth, in degrees. */
export interface Origin {
  readonly longitude: number;
  readonly latitude: number;
}

export type LengthUnit = 'm' | 'cm' | 'mm' | 'km' | 'ft' | 'in' | 'yd' | 'mi';

export type ObjectiveKind = 'area' | 'targets';

/** How strengths at one place combine: as independent chances of detection, or the largest alone. */
export const OVERLAP_RULES = ['independent', 'best'] as const;
export type OverlapRule = (typeof OVERLAP_RULES)[number];
export const DEFAULT_OVERLAP: OverlapRule = 'independent';

/** How agents exchange their picks over the links. */
export type Protocol =
  | { readonly kind: 'greedy' }
  | { readonly kind: 'revise'; readonly sweeps: number }
  | { readonly kind: 'auction' };

/** How the world of a trial may differ from the file. A part that is absent is 0. */
export interface Uncertainty {
  /** A standard deviation, in x and in y. */
  readonly position?: number;
  /** A standard deviation, in degrees. */
  readonly bearing?: number;
  /** The standard deviation of a log-normal factor with mean 1: 0.05 for 5%. */
  readonly radius?: number;
  /** As `radius`, for the weight of each target and zone. */
  readonly weight?: number;
  /** The chance that an agent picks nothing. */
  readonly agentFailure?: number;
  /** The chance that a pick does not arrive, on links without a rate of their own. */
  readonly linkFailure?: number;
}

/** A link's own chance of failing. It has no effect unless the network has that link. */
export interface LinkFailure {
  readonly from: number;
  readonly to: number;
  readonly rate: number;
}

/** How a signal fades with distance and through walls. `USUAL_RADIO` has the parts that are absent. */
export interface Radio {
  /** The distance in open air at which half the messages arrive. */
  readonly range: number;
  /** The path-loss exponent: 2 in free space. */
  readonly exponent?: number;
  /** The loss in dB of a wall that states none. */
  readonly wall?: number;
  /** The standard deviation of the signal, in dB. */
  readonly shadowing?: number;
}

/** All that a file says besides its links. Plain data, so it can cross to a worker or a webview. */
export interface Field {
  readonly agents: readonly Agent[];
  readonly strategies: readonly Strategy[];
  readonly targets: readonly Target[];
  readonly objective: ObjectiveKind;
  readonly region?: Region;
  readonly walls?: readonly Wall[];
  readonly obstacles?: readonly Obstacle[];
  readonly zones?: readonly Zone[];
  readonly image?: PlanImage;
  /** Absent means `independent`. */
  readonly overlap?: OverlapRule;
  /** Absent means `greedy`. */
  readonly protocol?: Protocol;
  readonly uncertainty?: Uncertainty;
  readonly linkFailures?: readonly LinkFailure[];
  /** With it, every agent has a position. */
  readonly radio?: Radio;
  /** Each holds for its own direction, in place of the radio and `linkFailure`. They are not links. */
  readonly measuredRates?: readonly LinkFailure[];
  readonly origin?: Origin;
  /** That of every length in the file. It changes no number. */
  readonly unit?: LengthUnit;
  /** That of the drawing which the plan came from, if it differs. An export to DXF converts back to it. */
  readonly drawingUnit?: LengthUnit;
  readonly requiredGuarantee?: number;
  readonly requiredLocalGuarantee?: number;
  readonly coverageRequirements?: readonly CoverageRequirement[];
}

export interface Network extends Field {
  /** Built when first read, which a spread of the network does too. See `withLinks`. */
  readonly graph: LinkGraph;
}

/** Whether any agent has a strategy. Without one, a file has bounds but no coverage. */
export function hasStrategies(field: Field): boolean {
  return field.agents.some((agent) => agent.strategies.length > 0);
}
