import { BOLD_WIDENING, textWidth } from '../drawing/labels.js';

export const LABEL_GAP = 6;

const ROW_OFFSETS = [23, 36];

export interface LabelPlace {
  readonly endsAtMark: boolean;
  readonly left: number;
  readonly right: number;
  readonly y: number;
}

/** Finds each label room beside its mark, if there is any. */
export class LabelRows {
  private readonly placed: LabelPlace[] = [];

  constructor(
    private readonly width: number,
    private readonly axis: number,
  ) {}

  claim({
    x,
    text,
    isAbove,
    look,
  }: {
    x: number;
    text: string;
    isAbove: boolean;
    look: string;
  }): LabelPlace | undefined {
    const length = textWidth(text) * (look === 'muted' ? 1 : BOLD_WIDENING);
    const candidates = ROW_OFFSETS.flatMap((offset) =>
      [x - 5, x + 5 - length].map((wanted): LabelPlace => {
        const left = Math.max(2, Math.min(wanted, this.width - length - 2));
        return {
          endsAtMark: left < x - 5,
          left,
          right: left + length + LABEL_GAP,
          y: isAbove ? this.axis - offset : this.axis + offset,
        };
      }),
    );
    const isFree = ({ left, right, y }: LabelPlace): boolean =>
      this.placed.every((other) => other.y !== y || other.right <= left || right <= other.left);
    const place = candidates.find(isFree);
    if (place) this.placed.push(place);
    return place;
  }
}
