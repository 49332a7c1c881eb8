export function ascending(a: number, b: number): number {
  return a - b;
}
