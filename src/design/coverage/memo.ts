import { seededRandom } from '../../model/random.js';

const SLOTS_PER_STRATEGY = 1024;
const MOST_SLOTS = 2 ** 20;

/**
 * Remembers a function of a subject and a set of picks, by Zobrist hashing: the key is the sum of their
 * random 64-bit codes. A new answer replaces the one in its slot, so the memory is fixed.
 */
export class Memo {
  private readonly subjectCodes: Int32Array;
  private readonly pickCodes: Int32Array;
  private readonly keys: Int32Array;
  private readonly answers: Float64Array;

  constructor(
    subjectCount: number,
    strategyCount: number,
    private readonly compute: (subject: number, picks: readonly number[]) => number,
  ) {
    const random = seededRandom('codes');
    const codes = (count: number): Int32Array => new Int32Array(2 * count).map(() => random() * 2 ** 32);
    this.subjectCodes = codes(subjectCount);
    this.pickCodes = codes(strategyCount);
    const slots = Math.min(MOST_SLOTS, SLOTS_PER_STRATEGY * 2 ** Math.ceil(Math.log2(strategyCount + 1)));
    this.keys = new Int32Array(2 * slots);
    this.answers = new Float64Array(slots);
  }

  get(subject: number, picks: readonly number[]): number {
    const { pickCodes, keys, answers } = this;
    let low = this.subjectCodes[2 * subject];
    let high = this.subjectCodes[2 * subject + 1];
    for (const pick of picks) {
      low = (low + pickCodes[2 * pick]) | 0;
      high = (high + pickCodes[2 * pick + 1]) | 0;
    }
    const slot = low & (answers.length - 1);
    if (keys[2 * slot] !== low || keys[2 * slot + 1] !== high) {
      answers[slot] = this.compute(subject, picks);
      keys[2 * slot] = low;
      keys[2 * slot + 1] = high;
    }
    return answers[slot];
  }
}
