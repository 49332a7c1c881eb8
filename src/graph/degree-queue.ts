import type { Graph } from './graph.js';

const NONE = -1;

/** Hands out a vertex of least degree while vertices are deleted, in linear time overall. */
export class DegreeQueue {
  /** Among the vertices that are left; -1 for one that is gone. */
  readonly degree: Int32Array;
  // One doubly linked list for each degree.
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private least = 0;

  constructor(private readonly graph: Graph) {
    this.degree = new Int32Array(graph.length);
    this.first = new Int32Array(graph.length).fill(NONE);
    this.next = new Int32Array(graph.length);
    this.previous = new Int32Array(graph.length);
    for (let vertex = graph.length - 1; vertex >= 0; vertex--) this.link(vertex, graph[vertex].length);
  }

  has(vertex: number): boolean {
    return this.degree[vertex] !== NONE;
  }

  peek(): number | undefined {
    while (this.least < this.first.length && this.first[this.least] === NONE) this.least++;
    return this.least < this.first.length ? this.first[this.least] : undefined;
  }

  delete(vertex: number): void {
    this.unlink(vertex);
    this.degree[vertex] = NONE;
    for (const neighbor of this.graph[vertex]) {
      if (!this.has(neighbor)) continue;
      this.unlink(neighbor);
      this.link(neighbor, this.degree[neighbor] - 1);
    }
  }

  private link(vertex: number, degree: number): void {
    const head = this.first[degree];
    this.degree[vertex] = degree;
    this.next[vertex] = head;
    this.previous[vertex] = NONE;
    if (head !== NONE) this.previous[head] = vertex;
    this.first[degree] = vertex;
    if (degree < this.least) this.least = degree;
  }

  private unlink(vertex: number): void {
    const before = this.previous[vertex];
    const after = this.next[vertex];
    if (before === NONE) this.first[this.degree[vertex]] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
  }
}
