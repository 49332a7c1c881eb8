/** Marsaglia's xorshift generator. Local search draws tens of millions of numbers a second, and needs no better. */
export class Xorshift {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.state[0] = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** Uniform on [0, 1). */
  next(): number {
    let bits = this.state[0];
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    this.state[0] = bits;
    return (Math.imul(bits, 0x2545f491) >>> 0) / 2 ** 32;
  }

  below(count: number): number {
    return (this.next() * count) | 0;
  }
}
