import { doubleSegmentArea } from './disk-in-polygon.js';

const ROUNDING = 16 * Number.EPSILON;
/** Up to this share of the radius, a series gives the segment on a chord to the last digits, with no arctangent. */
const FLAT_CHORD = 0.1;

/** A straight side, or an arc within the upper or lower half of a circle, as a function of x. */
export class Curve {
  /** The outline that it belongs to. Crossing it enters or leaves that. */
  owner = 0;
  left = 0.5;
  right = 0.5;
  /** At least its span in y, within the window. */
  bottom = 0.5;
  top = 0.5;
  /** Its mean height over the current slab. */
  height = 0.5;
  /** 1 for an upper arc, -1 for a lower one, and 0 for a side. */
  private bulge = 0;
  private leftY = 0.5;
  private slope = 0.5;
  /** Of its ends' heights, which the rounding of the others follows. */
  private size = 0.5;
  private centerX = 0.5;
  private centerY = 0.5;
  private radius = 0.5;

  setToSide(owner: number, left: number, leftY: number, right: number, rightY: number): void {
    this.owner = owner;
    this.bulge = 0;
    this.left = left;
    this.right = right;
    this.leftY = leftY;
    this.slope = (rightY - leftY) / (right - left);
    this.bottom = Math.min(leftY, rightY);
    this.top = Math.max(leftY, rightY);
    this.size = Math.abs(leftY) + Math.abs(rightY);
  }

  /** Bends a side, whose ends lie on this circle, into the arc between them. */
  bend(bulge: number, centerX: number, centerY: number, radius: number): void {
    this.bulge = bulge;
    this.centerX = centerX;
    this.centerY = centerY;
    this.radius = radius;
  }

  /** Sets `bottom` and `top` for its part between these two x. */
  measureBetween(minX: number, maxX: number): void {
    const from = Math.max(minX, this.left);
    const to = Math.min(maxX, this.right);
    const atFrom = this.heightAt(from);
    const atTo = this.heightAt(to);
    this.bottom = Math.min(atFrom, atTo);
    this.top = Math.max(atFrom, atTo);
    if (this.bulge === 0 || from >= this.centerX || to <= this.centerX) return;
    if (this.bulge > 0) this.top = this.centerY + this.radius;
    else this.bottom = this.centerY - this.radius;
  }

  heightAt(x: number): number {
    if (this.bulge === 0) return this.leftY + (x - this.left) * this.slope;
    return this.centerY + this.bulge * this.halfChordAt(x);
  }

  meanHeightOver(from: number, to: number): number {
    if (this.bulge !== 0) return this.meanArcHeightOver(from, to);
    return this.leftY + ((from - this.left + (to - this.left)) / 2) * this.slope;
  }

  /** Apart from `meanHeightOver`, so that the sweep's loop can inline the case of a side. */
  private meanArcHeightOver(from: number, to: number): number {
    // A trapezoid, and the circular segment above it.
    const fromHeight = this.halfChordAt(from);
    const toHeight = this.halfChordAt(to);
    const chord = Math.sqrt((to - from) ** 2 + (toHeight - fromHeight) ** 2);
    const toChord = Math.sqrt(
      (from - this.centerX + (to - this.centerX)) ** 2 + (fromHeight + toHeight) ** 2,
    );
    const doubleSegment =
      chord < FLAT_CHORD * this.radius
        ? doubleFlatSegmentArea(this.radius, chord)
        : doubleSegmentArea(this.radius, 2 * Math.atan2(chord, toChord));
    return this.centerY + (this.bulge * (fromHeight + toHeight + doubleSegment / (to - from))) / 2;
  }

  /** Adds to `cuts` each x between `from` and `to` at which the curves cross. It does no harm to add more. */
  cross(other: Curve, from: number, to: number, cuts: number[]): void {
    if (this.bulge === 0 && other.bulge === 0) this.crossSides(other, from, to, cuts);
    else if (this.bulge === 0) other.crossArcAndSide(this, from, to, cuts);
    else if (other.bulge === 0) this.crossArcAndSide(other, from, to, cuts);
    else if (this.radius <= other.radius) this.crossArcs(other, from, to, cuts);
    else other.crossArcs(this, from, to, cuts);
  }

  private halfChordAt(x: number): number {
    return Math.sqrt(Math.max(0, (x - (this.centerX - this.radius)) * (this.centerX + this.radius - x)));
  }

  private crossSides(other: Curve, from: number, to: number, cuts: number[]): void {
    const gapAtFrom = this.heightAt(from) - other.heightAt(from);
    const gapAtTo = this.heightAt(to) - other.heightAt(to);
    if (gapAtFrom > 0 === gapAtTo > 0) return;
    // Many footprints end on one wall, and rounding alone would make each pair of them cross.
    const size = this.size + other.size;
    if (Math.min(Math.abs(gapAtFrom), Math.abs(gapAtTo)) <= ROUNDING * size) return;
    const x = from + ((to - from) * gapAtFrom) / (gapAtFrom - gapAtTo);
    if (from < x && x < to) cuts.push(x);
  }

  private crossArcAndSide(side: Curve, from: number, to: number, cuts: number[]): void {
    const unitX = 1 / Math.sqrt(1 + side.slope * side.slope);
    const unitY = side.slope * unitX;
    const dx = this.centerX - side.left;
    const dy = this.centerY - side.leftY;
    const offset = dy * unitX - dx * unitY;
    if (Math.abs(offset) >= this.radius) return;
    const foot = dx * unitX + dy * unitY;
    const halfChord = Math.sqrt((this.radius - offset) * (this.radius + offset));
    const first = side.left + (foot - halfChord) * unitX;
    const second = side.left + (foot + halfChord) * unitX;
    if (from < first && first < to) cuts.push(first);
    if (from < second && second < to) cuts.push(second);
  }

  /** Measured from the smaller circle, which this is, so that a huge one costs no digits. */
  private crossArcs(other: Curve, from: number, to: number, cuts: number[]): void {
    const { radius } = this;
    const dx = other.centerX - this.centerX;
    const dy = other.centerY - this.centerY;
    const distance = Math.sqrt(dx * dx + dy * dy);
    if (distance >= radius + other.radius || distance <= other.radius - radius) return;
    const along = (distance + ((radius - other.radius) * (radius + other.radius)) / distance) / 2;
    const across = Math.sqrt(Math.max(0, (radius - along) * (radius + along)));
    const first = this.centerX + (along * dx + across * dy) / distance;
    const second = this.centerX + (along * dx - across * dy) / distance;
    if (from < first && first < to) cuts.push(first);
    if (from < second && second < to) cuts.push(second);
  }
}

function doubleFlatSegmentArea(radius: number, chord: number): number {
  const square = (chord / (2 * radius)) ** 2;
  const series = 2 / 3 + square * (1 / 5 + square * (3 / 28 + square * (5 / 72 + square * (35 / 704))));
  return radius * chord * square * series;
}
