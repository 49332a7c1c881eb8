import { degreesApart, FULL_TURN } from '../geometry/bearings.js';
import type { Agent, Field, Strategy } from '../model/network.js';
import { headingOf } from '../shapes/sensor.js';
import { sensorOf } from '../shapes/table.js';
import { finish } from '../work/steps.js';
import { Measure } from './aims.js';
import { Arrangement } from './arrangement.js';
import type { MountedSupply } from './mounted-supply.js';
import type { Mount } from './mounts.js';
import type { Candidate } from './supply.js';
import { tidyBearing } from './views.js';

/** A further view that will not do is turned by this many degrees at a time. */
const TURN_AWAY = 5;

/** The views of one new agent, with the chosen one first. */
export type Views = readonly Candidate[];

/** The field with one more agent for each list of views, from left to right. */
export function withAgents(field: Field, viewLists: readonly Views[], hasDefaults: boolean): Field {
  const agents = [...field.agents];
  const strategies = [...field.strategies];
  const isTaken = new Set(agents.map(({ name }) => name));
  let number = 0;
  for (const views of viewLists.toSorted(leftmostFirst)) {
    const [{ strategy: chosen, mount }] = views;
    const device = chosen.kind === 'sector' ? 'camera' : 'sensor';
    const stem = mount ? device : 'site';
    while (isTaken.has(`${stem}${++number}`));
    const own = views.map(({ strategy, shared }, at) => {
      const name = at === 0 ? 'view' : `view${at + 1}`;
      return shared ?? strategies.push({ ...strategy, name }) - 1;
    });
    const position = sensorOf(chosen)?.center;
    const agent: Agent = { name: `${stem}${number}`, position, strategies: own };
    agents.push({
      ...agent,
      ...(mount?.facing !== undefined && { facing: mount.facing }),
      ...(hasDefaults && { default: own[0] }),
    });
  }
  return { ...field, agents, strategies };
}

/**
 * For each placed sensor, so many views in all, spread over the side that it faces. In the file as written none of
 * them tempts its agent away from the chosen one, beside the fixed strategies and the others' defaults.
 */
export function withFurtherViews(
  field: Field,
  placed: readonly Candidate[],
  count: number,
  supply: MountedSupply,
): Views[] {
  const defaults = field.agents.flatMap((agent) => agent.default ?? []);
  const assumed = field.strategies.filter((strategy, index) => strategy.fixed || defaults.includes(index));
  const arrangement = new Arrangement(placed, [], new Measure(field, assumed));

  return placed.map((chosen, index) => {
    const { mount } = chosen;
    if (!mount) return [chosen];
    const gainOf = (view: Candidate): number => finish(arrangement.worthsInPlaceOf(index, [view]))[0][0];
    const most = gainOf(chosen);
    const views = [chosen];
    const isFit = (view: Candidate): boolean =>
      views.every(({ strategy }) => bearingOf(strategy) !== bearingOf(view.strategy)) && gainOf(view) <= most;
    for (const wanted of otherBearings(
      mount,
      bearingOf(chosen.strategy),
      supply.optics.angle ?? FULL_TURN,
      count,
    )) {
      let view: Candidate | undefined;
      for (let turn = 0; !view && turn <= FULL_TURN / 2; turn += TURN_AWAY) {
        view = supply
          .viewsFrom(
            mount,
            [wanted + turn, wanted - turn].map((one) => tidyBearing(one)),
          )
          .find(isFit);
      }
      views.push(view ?? chosen);
    }
    return views;
  });
}

/** Evenly spread bearings, less the one that the chosen bearing stands in for. */
function otherBearings({ start, width }: Mount, chosen: number, angle: number, count: number): number[] {
  const numbers = [...Array(count).keys()];
  if (width >= FULL_TURN) return numbers.slice(1).map((at) => Math.round(chosen + (FULL_TURN * at) / count));
  const margin = Math.min(angle / 2, width / 4);
  const spread = numbers.map((at) =>
    Math.round(start + margin + ((width - 2 * margin) * at) / Math.max(1, count - 1)),
  );
  const gaps = spread.map((bearing) => degreesApart(bearing, chosen));
  return spread.toSpliced(gaps.indexOf(Math.min(...gaps)), 1);
}

function bearingOf(strategy: Strategy): number {
  const sensor = sensorOf(strategy);
  return (sensor && headingOf(sensor)) ?? 0;
}

function leftmostFirst([a]: Views, [b]: Views): number {
  if (!a.mount || !b.mount) return (a.shared ?? 0) - (b.shared ?? 0);
  return a.mount.at.x - b.mount.at.x || b.mount.at.y - a.mount.at.y;
}
