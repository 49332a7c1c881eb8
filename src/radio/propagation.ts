import { errorFunction } from 'simple-statistics';
import { distance } from '../geometry/points.js';
import type { Field, Radio } from '../model/network.js';
import { USUAL_RADIO } from '../model/radio.js';
import { type Crossings, RadioPlan } from './crossings.js';
import type { Station } from './signal-line.js';

/** A shorter distance counts as this share of the range, so that the margin stays finite. */
const NEAREST = 1e-3;

/** How a signal fares between two stations. It is the same in both directions. */
export interface RadioPath {
  readonly distance: number;
  readonly crossings: Crossings;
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
    const crossings = this.plan.between(a, b);
    const margin = this.openAirMargin(apart) - crossings.loss;
    return { distance: apart, crossings, margin, rate: this.rateAt(margin) };
  }

  /** A distance past which more than this share of messages is lost, even in open air. */
  reachFor(rate: number): number {
    let [near, far] = [0, this.radio.range];
    const isInReach = (apart: number): boolean => this.rateAt(this.openAirMargin(apart)) <= rate;
    while (far < Infinity && isInReach(far)) far *= 2;
    for (let step = 0; step < 20; step++) {
      const middle = (near + far) / 2;
      if (isInReach(middle)) near = middle;
      else far = middle;
    }
    return far;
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
