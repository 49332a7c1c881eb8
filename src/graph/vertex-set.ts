/** A set of vertices with constant-time changes, whose members can be indexed. */
export class VertexSet {
  /** The first `size` entries are the members, in no order. */
  readonly items: Int32Array;
  private readonly position: Int32Array;
  size = 0;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.position = new Int32Array(capacity).fill(-1);
  }

  has(vertex: number): boolean {
    return this.position[vertex] >= 0;
  }

  add(vertex: number): void {
    if (this.has(vertex)) return;
    this.position[vertex] = this.size;
    this.items[this.size++] = vertex;
  }

  delete(vertex: number): void {
    if (!this.has(vertex)) return;
    const last = this.items[--this.size];
    this.items[this.position[vertex]] = last;
    this.position[last] = this.position[vertex];
    this.position[vertex] = -1;
  }

  toArray(): number[] {
    return Array.from(this.items.subarray(0, this.size));
  }
}
