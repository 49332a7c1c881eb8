import { withLinks } from '../model/linked.js';
import { InputError } from '../model/errors.js';
import { enforceLimit } from '../model/limits.js';
import type { Agent, Disk, DiskStrategy, Field, Target } from '../model/network.js';
import { distinctNames } from './names.js';
import { printWithinLimits } from './print-within-limits.js';
import { NO_LINKS_NOTE, requiredAgentCount, sharingAgents } from './sites/options.js';
import { commonPlane, type Plane } from './sites/plane.js';
import { readSites, readTargets, type Sites, type SitesOptions, type Targets } from './sites/read-tables.js';
import { baseName, ImportError, inSource, type Imported, type Source } from './source.js';
import { inUnit } from './table/length.js';

export type { SitesOptions };

type Team = Pick<Field, 'agents' | 'strategies'>;

/** Makes a disk of each row of a table of positions, and a target of each row of a second table. */
export function importSites(source: Source, options: SitesOptions = {}): Imported {
  return inSource(source, () => {
    checkOptions(options);
    const sites = readSites(source, options);
    const targets = options.targets && readTargets(options.targets, options);
    const notes = [...sites.notes, ...(targets?.notes ?? []), ...unitNotes(sites, options)];

    const plane = commonPlane(sites, targets);
    const team = teamOf(sites, plane, options, notes);
    if (team.agents.length > 1) notes.push(NO_LINKS_NOTE);
    const field: Field = {
      ...team,
      targets: targets ? targetsOf(targets, plane, notes) : [],
      objective: targets ? 'targets' : 'area',
      origin: plane.origin,
    };

    const files = [source, options.targets].filter((file) => file !== undefined).map(baseName);
    const header = [`Imported from ${files.join(' and ')}.`];
    return {
      text: printWithinLimits(withLinks(field, []), header),
      notes,
    };
  });
}

function checkOptions({ agent, agents, weight, targets, radius, radiusColumn }: SitesOptions): void {
  if (agents !== undefined) requiredAgentCount(agents);
  if (agent !== undefined && agents !== undefined) {
    throw new InputError('options', 'Give a column of agents or a number of agents, not both.');
  }
  if (radius !== undefined && radiusColumn !== undefined) {
    throw new InputError('options', 'Give a radius or a column of radii, not both.');
  }
  if (weight !== undefined && !targets) {
    const remedy = { option: 'targets', purpose: 'give the table of targets' };
    throw new ImportError('options', 'Weights belong to targets, and there are none.', undefined, remedy);
  }
}

function teamOf(sites: Sites, plane: Plane, options: SitesOptions, notes: string[]): Team {
  const disks = sites.rows.map((site): Disk => ({
    center: plane.pointOf(site, sites),
    radius: inUnit(site.radius, sites.unit),
  }));
  const strategy = (name: string, site: number, shared = false): DiskStrategy => ({
    kind: 'disk',
    name,
    shared,
    ...disks[site],
  });
  const written = sites.rows.map((site) => site.name);

  if (options.agent !== undefined) {
    const groups = groupsOf(sites);
    const names = distinctNames(written, notes, (site) => sites.rows[site].group);
    return { agents: groups, strategies: names.map((name, site) => strategy(name, site)) };
  }
  const names = distinctNames(written, notes);
  if (options.agents !== undefined) {
    const strategies = names.map((name, site) => strategy(name, site, true));
    return { agents: sharingAgents(options.agents, names.length), strategies };
  }
  return {
    agents: names.map((name, site) => ({ name, position: disks[site].center, strategies: [site] })),
    strategies: names.map((_, site) => strategy('site', site)),
  };
}

function groupsOf(sites: Sites): Agent[] {
  const groups = new Map<string, number[]>();
  sites.rows.forEach(({ group = '', line }, site) => {
    const members = groups.get(group) ?? [];
    members.push(site);
    groups.set(group, members);
    enforceLimit('agents', groups.size, { line });
  });
  return Array.from(groups, ([name, strategies]) => ({ name, strategies }));
}

function targetsOf(targets: Targets, plane: Plane, notes: string[]): Target[] {
  const written = targets.rows.map((target) => target.name);
  const names = distinctNames(written, notes);
  return targets.rows.map((target, index) => ({
    name: names[index],
    position: plane.pointOf(target, targets),
    weight: target.weight,
  }));
}

/** Mapping programs export degrees under the headers X and Y, which a radius in metres would dwarf. */
function unitNotes(sites: Sites, options: SitesOptions): string[] {
  if (sites.unit !== undefined) return [];
  const [{ radius, east, north, line }] = sites.rows;
  const reach = inUnit(radius) / 10;
  const looksLikeDegrees =
    options.x === undefined &&
    sites.rows.some((site) => !Number.isInteger(site.east)) &&
    sites.rows.every((site) => Math.abs(site.east) <= 180 && Math.abs(site.north) <= 90) &&
    sites.rows.every((site) => Math.hypot(site.east - east, site.north - north) < reach) &&
    sites.rows.length > 1;
  const doubt = 'The x and y coordinates could be degrees: the radius dwarfs their spread.';

  if (radius.unit === undefined) return looksLikeDegrees ? [doubt] : [];
  if (!looksLikeDegrees) return ['Took x and y to be in metres.'];
  const remedy = { option: 'longitude', purpose: 'give the column of longitudes, if they are' };
  throw new ImportError('ambiguous-coordinates', doubt, { line }, remedy);
}
