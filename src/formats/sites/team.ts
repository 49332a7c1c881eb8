import { enforceLimit } from '../../model/limits.js';
import type { Agent, Field, Point, Strategy } from '../../model/network.js';
import { distinctNames } from '../common/names.js';
import { roundTo } from '../../geometry/projection.js';
import type { ImportReport } from '../common/report.js';
import type { CameraView } from './cameras.js';
import { sharingAgents } from './options.js';
import type { SiteDetails, SitesOptions } from './read-sites.js';

/** A site on the common plane. */
export interface PlacedSite extends Omit<SiteDetails, 'radius'> {
  readonly name: string;
  readonly line: number;
  readonly center: Point;
  readonly radius: number;
  readonly facing?: number;
}

type Team = Pick<Field, 'agents' | 'strategies'>;

export function teamOf(sites: readonly PlacedSite[], options: SitesOptions, report: ImportReport): Team {
  enforceLimit(
    'strategies',
    sites.reduce((sum, site) => sum + Math.max(1, viewsOf(site, options).length), 0),
  );
  const isOneEach = options.agent === undefined && options.agents === undefined;
  const names = distinctNames(
    sites.map(({ name }) => name),
    report.notes,
    (site) => sites[site].group,
  );

  const owners: number[] = [];
  const written = sites.flatMap((site, index) => {
    const isOwn = isOneEach && !site.isFixed;
    const naming = {
      name: isOwn ? 'site' : names[index],
      shared: site.isFixed || options.agents !== undefined,
    };
    const strategies = strategiesOf(site, viewsOf(site, options), naming, isOwn);
    owners.push(...strategies.map(() => index));
    return strategies;
  });
  // "gate-90" may be both a site's name and the name of another's view.
  const scopeOf = (index: number): string | undefined => {
    const site = owners[index];
    return isOneEach && !sites[site].isFixed ? String(site) : sites[site].group;
  };
  const distinct = distinctNames(
    written.map(({ name }) => name),
    report.notes,
    scopeOf,
  );
  const strategies = written.map((strategy, index) => ({ ...strategy, name: distinct[index] }));

  const free = [...strategies.keys()].filter((index) => !strategies[index].fixed);
  if (options.agents !== undefined) return { strategies, agents: sharingAgents(options.agents, free) };
  const agents = new Map<string, Agent & { strategies: number[] }>();
  for (const index of free) {
    const { group, center, facing, line } = sites[owners[index]];
    const name = group ?? names[owners[index]];
    const agent = agents.get(name) ?? {
      name,
      ...(isOneEach && { position: center, facing }),
      strategies: [],
    };
    agent.strategies.push(index);
    enforceLimit('agents', agents.set(name, agent).size, { line });
  }
  return { strategies, agents: [...agents.values()] };
}

/** The directions that a row lists, or else the bearings spread from its one. A fixed camera keeps the first. */
function viewsOf({ views = [], isFixed }: PlacedSite, { bearings = 1 }: SitesOptions): readonly CameraView[] {
  if (isFixed) return views.slice(0, 1);
  if (views.length !== 1) return views;
  const [{ bearing, angle }] = views;
  return Array.from({ length: bearings }, (_, turn) => ({
    angle,
    bearing: bearing + (360 * turn) / bearings,
  }));
}

/** A disk, or a sector for each of a camera's bearings. */
function strategiesOf(
  site: PlacedSite,
  views: readonly CameraView[],
  naming: Pick<Strategy, 'name' | 'shared'>,
  isOwn: boolean,
): Strategy[] {
  const { center, facing, radius, strength, rimStrength } = site;
  const sensor = { ...naming, center, facing, radius, strength, rimStrength, fixed: site.isFixed };
  if (views.length === 0) return [{ kind: 'disk', ...sensor }];
  return views.map((view) => {
    const bearing = roundTo(((view.bearing % 360) + 360) % 360, 9);
    const stem = isOwn ? 'view' : naming.name;
    const name = views.length > 1 ? `${stem}-${Math.round(bearing) % 360}` : stem;
    return { kind: 'sector', ...sensor, name, mounted: isOwn, bearing, angle: view.angle };
  });
}
