import { errorFunction } from 'simple-statistics';
import { FULL_TURN, unitAlong } from '../geometry/bearings.js';
import { distance } from '../geometry/points.js';
import { squareAround } from '../geometry/sides.js';
import type { Field, Point, Radio } from '../model/network.js';
import { USUAL_RADIO } from '../model/radio.js';
import { type Crossing, RadioPlan } from './crossings.js';
import type { Station } from './signal-line.js';

/** A shorter distance counts as this share of the range, so that the margin stays finite. */
const NEAREST = 1e-3;
/** An outline has the most rays where its reach holds few sides, and these many tests of sides in all. */
const RAYS = { fewest: 60, most: 720, tests: 2_000_000 };

/** How a signal fares between two stations. It is the same in both directions. */
export interface RadioPath {
  readonly distance: number;
  /** The walls and passes through obstacles, and their loss together in dB. */
  readonly crossings: { readonly count: number; readonly loss: number };
  /** By how many dB the mean signal exceeds what the receiver needs. */
  readonly margin: number;
  /** The chance that a message is lost. */
  readonly rate: number;
}

/** Log-distance path loss with log-normal shadowing, and a loss for each wall (the multi-wall model). */
export class Propagation {
  private readonly radio: Required<Radio>;
  private readonly plan: RadioPlan;

  constructor(radio: Radio, plan: Pick<Field, 'walls' | 'obstacles' | 'region'>) {
    const {
      range,
      exponent = USUAL_RADIO.exponent,
      wall = USUAL_RADIO.wall,
      shadowing = USUAL_RADIO.shadowing,
    } = radio;
    this.radio = { range, exponent, wall, shadowing };
    this.plan = new RadioPlan(plan, wall);
  }

  between(a: Station, b: Station): RadioPath {
    const apart = distance(a.position, b.position);
    const met = this.plan.between(a, b);
    const crossings = { count: met.length, loss: met.reduce((sum, { loss }) => sum + loss, 0) };
    const margin = this.openAirMargin(apart) - crossings.loss;
    return { distance: apart, crossings, margin, rate: this.rateAt(margin) };
  }

  /** A distance past which more than this share of messages is lost, even in open air. */
  reachFor(rate: number): number {
    return this.distanceAt(this.marginFor(rate));
  }

  /** For each rate, the edge of the ground on which a signal from the station loses no more than that. */
  outlinesAround(station: Station, rates: readonly number[]): Point[][] {
    const { position } = station;
    const margins = rates.map((rate) => this.marginFor(rate));
    const farthest = this.distanceAt(Math.min(...margins));
    const affordable = Math.floor(RAYS.tests / this.plan.countWithin(squareAround(position, farthest)));
    const rayCount = Math.max(RAYS.fewest, Math.min(affordable, RAYS.most));
    const outlines = rates.map((): Point[] => []);
    for (let ray = 0; ray < rayCount; ray++) {
      // Half a step off, so that no ray runs along the walls of a square plan.
      const { x, y } = unitAlong((FULL_TURN * (ray + 0.5)) / rayCount);
      const pointAt = (along: number): Point => ({ x: position.x + along * x, y: position.y + along * y });
      const crossings = this.plan.between(station, { position: pointAt(farthest) });
      margins.forEach((margin, at) => outlines[at].push(pointAt(this.reachThrough(crossings, margin))));
    }
    return outlines;
  }

  /** How far along a ray the margin lasts. */
  private reachThrough(crossings: readonly Crossing[], margin: number): number {
    let needed = margin;
    let reach = this.distanceAt(needed);
    for (const { along, loss } of crossings) {
      if (along >= reach) break;
      needed += loss;
      reach = Math.max(along, this.distanceAt(needed));
    }
    return reach;
  }

  /** Just below the least margin that loses no more than this share, by bisection. */
  private marginFor(rate: number): number {
    // Ten deviations from 0, the rate is 0 or 1 as far as a number can tell.
    let high = 10 * this.radio.shadowing;
    let low = -high - 1e-6;
    for (let step = 0; step < 20; step++) {
      const middle = (low + high) / 2;
      if (this.rateAt(middle) <= rate) high = middle;
      else low = middle;
    }
    return low;
  }

  private distanceAt(openAirMargin: number): number {
    const { range, exponent } = this.radio;
    return range * 10 ** (-openAirMargin / (10 * exponent));
  }

  private openAirMargin(apart: number): number {
    const { range, exponent } = this.radio;
    return 10 * exponent * Math.log10(range / Math.max(apart, NEAREST * range));
  }

  private rateAt(margin: number): number {
    const { shadowing } = this.radio;
    // A margin that is meant to be 0 may be a rounding below it.
    if (shadowing === 0) return margin >= -1e-9 ? 0 : 1;
    return (1 - errorFunction(margin / shadowing / Math.SQRT2)) / 2;
  }
}
