import { expect } from 'vitest';

export function expectClose(got, want, tolerance = 1e-9, scale = Math.abs(want)) {
  expect(Math.abs(got - want), `${got} against ${want}`).toBeLessThanOrEqual(tolerance * scale);
}

/** A network's objective by the plainest means, sharing no code with the product. */
export function referenceValue(network, picks) {
  const strategies = [...new Set(picks)]
    .filter((pick) => pick !== null)
    .map((pick) => network.strategies[pick]);
  if (network.objective === 'area') return slabArea(strategies, network.region);
  const covered = network.targets.filter((_, target) =>
    strategies.some((each) => covers(network, each, target)),
  );
  return covered.reduce((sum, target) => sum + target.weight, 0);
}

export function covers(network, strategy, target) {
  if (strategy.kind === 'set') return strategy.covers.includes(target);
  const { position } = network.targets[target];
  const { center, radius } = strategy;
  return !!position && Math.hypot(position.x - center.x, position.y - center.y) <= radius * (1 + 1e-9);
}

export function bruteForceOptimum(network) {
  const extend = (teams, { strategies }) =>
    strategies.length === 0 ? teams : teams.flatMap((team) => strategies.map((pick) => [...team, pick]));
  return network.agents
    .reduce(extend, [[]])
    .reduce((most, team) => Math.max(most, referenceValue(network, team)), 0);
}

/** The area of a union of disks: cut into vertical slabs in which no curves cross, and integrate each curve. */
export function slabArea(disks, region) {
  if (disks.length === 0) return 0;
  const origin = region?.vertices[0] ?? disks[0].center;
  const local = ({ x, y }) => ({ x: x - origin.x, y: y - origin.y });
  const circles = disks.map(({ center, radius }) => ({ ...local(center), r: radius }));
  const corners = region?.vertices.map(local) ?? [];
  const sides = corners.map((from, index) => [from, corners[(index + 1) % corners.length]]);
  const cuts = [
    ...corners.map(({ x }) => x),
    ...circles.flatMap(({ x, r }) => [x - r, x + r]),
    ...circles.flatMap((a, index) => circles.slice(0, index).flatMap((b) => circleCrossings(a, b))),
    ...circles.flatMap((circle) => sides.flatMap((side) => sideCrossings(circle, side))),
  ].sort((a, b) => a - b);

  let area = 0;
  for (let index = 1; index < cuts.length; index++) {
    const [left, right] = [cuts[index - 1], cuts[index]];
    if (left === right) continue;
    const curves = [
      ...circles.flatMap((circle) => circleCurves(circle, left, right)),
      ...sides.flatMap((side) => sideCurves(side, left, right)),
    ].sort((a, b) => a.integral - b.integral);
    let depth = 0;
    let isInside = !region;
    curves.forEach(({ integral, step }, at) => {
      if (depth > 0 && isInside) area += integral - curves[at - 1].integral;
      if (step === 0) isInside = !isInside;
      depth += step;
    });
  }
  return area;
}

function circleCrossings(a, b) {
  const distance = Math.hypot(b.x - a.x, b.y - a.y);
  const along = (distance ** 2 + (a.r - b.r) * (a.r + b.r)) / (2 * distance);
  if (!(Math.abs(along) <= a.r)) return [];
  const across = Math.sqrt((a.r - along) * (a.r + along));
  return [-1, 1].map((sign) => a.x + (along * (b.x - a.x) + sign * across * (b.y - a.y)) / distance);
}

function sideCrossings({ x, y, r }, [from, to]) {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [ux, uy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const foot = (x - from.x) * ux + (y - from.y) * uy;
  const half = Math.sqrt(r * r - ((x - from.x) * uy - (y - from.y) * ux) ** 2);
  return [foot - half, foot + half].filter((at) => at >= 0 && at <= length).map((at) => from.x + at * ux);
}

function circleCurves({ x, y, r }, left, right) {
  if (left < x - r || right > x + r) return [];
  const primitive = (u) => {
    const height = Math.sqrt(Math.max(0, (r - u) * (r + u)));
    return (u * height + r * r * Math.atan2(u, height)) / 2;
  };
  const half = Math.max(0, primitive(right - x) - primitive(left - x));
  return [1, -1].map((step) => ({ integral: y * (right - left) - step * half, step }));
}

function sideCurves([from, to], left, right) {
  if (left < Math.min(from.x, to.x) || right > Math.max(from.x, to.x)) return [];
  const height = from.y + (((left + right) / 2 - from.x) * (to.y - from.y)) / (to.x - from.x);
  return [{ integral: height * (right - left), step: 0 }];
}
