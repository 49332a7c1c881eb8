/** Stands for the circle, where no side is nearer. */
export const OPEN = -1;

/** Sides whose distances differ by less than this share are one line, as far as rounding can tell. */
const SAME_DISTANCE = 1e-14;

/**
 * The nearest side in each direction of the first quadrant: a lower envelope, built one side at a time.
 *
 * The direction (1 − t, t) stands for its parameter t, and a point for its nearness 1 / (x + y). Along a
 * straight side the nearness is linear in t, so sides that cross or coincide need no trigonometry and no
 * cases of their own.
 */
export class Horizon {
  /** Piece i spans the directions from `starts[i]` to `starts[i + 1]`. */
  readonly starts = [0, 1];
  /** For each piece, what `add` numbered its side, or `OPEN`. */
  readonly sides = [OPEN];
  /** For each side: its first direction, its last, and its nearness at both. */
  private readonly lines: number[] = [];
  private readonly labels: number[] = [];

  /** Adds a side that lies in the quadrant and within the circle, and runs counter-clockwise. */
  add(label: number, fromX: number, fromY: number, toX: number, toY: number): void {
    const first = fromY / (fromX + fromY);
    const last = toY / (toX + toY);
    if (!(first < last)) return;
    const side = this.labels.push(label) - 1;
    this.lines.push(first, last, 1 / (fromX + fromY), 1 / (toX + toY));

    for (let piece = this.pieceAt(first); this.starts[piece] < last; piece++) {
      piece = this.contest(
        piece,
        side,
        Math.max(first, this.starts[piece]),
        Math.min(last, this.starts[piece + 1]),
      );
    }
  }

  /** Whether sides hide all of a box in the quadrant. Its corner nearest the centre is (minX, minY). */
  hides(minX: number, minY: number, maxX: number, maxY: number): boolean {
    const { starts, sides } = this;
    const first = minY / (maxX + minY);
    const last = maxY / (minX + maxY);
    const nearness = 1 / (minX + minY);
    for (let piece = this.pieceAt(first); piece < sides.length && starts[piece] <= last; piece++) {
      const side = sides[piece];
      if (side === OPEN || this.nearness(side, Math.max(first, starts[piece])) <= nearness) return false;
      if (this.nearness(side, Math.min(last, starts[piece + 1])) <= nearness) return false;
    }
    return true;
  }

  /** Makes a piece start in this direction. */
  splitAt(direction: number): void {
    if (direction < 1) this.split(this.pieceAt(direction), direction);
  }

  labelOf(side: number): number {
    return side === OPEN ? OPEN : this.labels[side];
  }

  nearness(side: number, direction: number): number {
    const { lines } = this;
    const first = lines[4 * side];
    const last = lines[4 * side + 1];
    const blend = (last - direction) * lines[4 * side + 2] + (direction - first) * lines[4 * side + 3];
    return blend / (last - first);
  }

  pieceAt(direction: number): number {
    let low = 0;
    let high = this.sides.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= direction) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Gives the side the part of a piece where it is nearer. Returns the last piece that this one became. */
  private contest(piece: number, side: number, from: number, to: number): number {
    const holder = this.sides[piece];
    if (holder === OPEN) return this.assign(piece, side, from, to);
    const leadAtFrom = this.lead(side, holder, from);
    const leadAtTo = this.lead(side, holder, to);
    if (leadAtFrom <= 0 && leadAtTo <= 0) return piece;
    if (leadAtFrom >= 0 && leadAtTo >= 0) return this.assign(piece, side, from, to);
    const crossing = Math.min(to, from + ((to - from) * leadAtFrom) / (leadAtFrom - leadAtTo));
    return leadAtFrom > 0 ? this.assign(piece, side, from, crossing) : this.assign(piece, side, crossing, to);
  }

  private lead(side: number, holder: number, direction: number): number {
    const nearness = this.nearness(side, direction);
    const lead = nearness - this.nearness(holder, direction);
    return Math.abs(lead) > SAME_DISTANCE * nearness ? lead : 0;
  }

  private assign(piece: number, side: number, from: number, to: number): number {
    if (!(from < to)) return piece;
    const { starts, sides } = this;
    let own = this.split(piece, from) ? piece + 1 : piece;
    const hasRest = this.split(own, to);
    sides[own] = side;
    if (own > 0 && sides[own - 1] === side) {
      starts.splice(own, 1);
      sides.splice(own--, 1);
    }
    return hasRest ? own + 1 : own;
  }

  private split(piece: number, direction: number): boolean {
    const { starts, sides } = this;
    if (direction <= starts[piece] || direction >= starts[piece + 1]) return false;
    starts.splice(piece + 1, 0, direction);
    sides.splice(piece + 1, 0, sides[piece]);
    return true;
  }
}
