import { InputError } from '../../model/errors.js';
import type { Area, Field, Obstacle, PlanImage, Region, Wall, Zone } from '../../model/network.js';
import { defaultObjective } from '../../model/objective-kinds.js';
import { formatProtocol } from '../../model/protocol.js';
import { isRelative, VARIED_QUANTITIES } from '../keywords.js';
import { printLoss } from './radio.js';
import {
  printFraction,
  printName,
  printPercentage,
  printPoint,
  printString,
  wrapList,
  wrapPoints,
} from './values.js';

export function printSettings(field: Field): string[] {
  const { origin, region, image, objective, overlap, requiredGuarantee, requiredLocalGuarantee } = field;
  const lines = region ? printRegion(region) : [];
  const drawing = field.drawingUnit ? ` drawing ${field.drawingUnit}` : '';
  if (field.unit) lines.unshift(`unit ${field.unit}${drawing}`);
  if (origin) lines.unshift(`origin ${printPoint({ x: origin.longitude, y: origin.latitude })}`);
  if (image) lines.push(printImage(image));
  if (objective !== defaultObjective(field.targets.length)) lines.push(`objective ${objective}`);
  if (overlap) lines.push(`overlap ${overlap}`);
  if (field.protocol) lines.push(`protocol ${formatProtocol(field.protocol)}`);
  if (requiredGuarantee !== undefined) lines.push(`require guarantee ${printFraction(requiredGuarantee)}`);
  if (requiredLocalGuarantee !== undefined) {
    lines.push(`require local guarantee ${printFraction(requiredLocalGuarantee)}`);
  }
  return lines;
}

export function printUncertainty({ uncertainty = {} }: Field): string[] {
  const lines = VARIED_QUANTITIES.flatMap((quantity) => {
    const deviation = uncertainty[quantity];
    if (deviation === undefined) return [];
    return `vary ${quantity} ${isRelative(quantity) ? printPercentage(deviation) : deviation}`;
  });
  const { agentFailure, linkFailure } = uncertainty;
  if (agentFailure !== undefined) lines.push(`fail agents ${printPercentage(agentFailure)}`);
  if (linkFailure !== undefined) lines.push(`fail links ${printPercentage(linkFailure)}`);
  return lines;
}

export function printWall({ points, loss }: Wall): string[] {
  return wrapPoints('wall', points, '', printLoss(loss));
}

export function printObstacle(obstacle: Obstacle): string[] {
  const holes = (obstacle.holes ?? []).flatMap((hole) => wrapPoints('hole', hole, '  '));
  return [...printArea('obstacle', obstacle, printLoss(obstacle.loss)), ...holes];
}

export function printZone(zone: Zone): string[] {
  const head = zone.name === undefined ? 'zone' : `zone ${printName(zone.name)}`;
  return printArea(head, zone, zone.unweighted ? '' : ` weight ${zone.weight}`);
}

export function printCoverageRequirements({ coverageRequirements = [], zones = [] }: Field): string[] {
  const nameOf = (zone: number): string => printName(zones[zone].name ?? '');
  return coverageRequirements.map((requirement) => {
    if (requirement.kind === 'unseen') return `require unseen ${nameOf(requirement.zone)}`;
    const { share, zone } = requirement;
    return `require coverage ${printPercentage(share)}${zone === undefined ? '' : ` in ${nameOf(zone)}`}`;
  });
}

export function printRegion(region: Region): string[] {
  const tail = region.walled ? ' walled' : '';
  if (region.shape === 'rect') return printArea('region', region, tail);
  return wrapList('region polygon', region.vertices.map(printPoint), '', tail);
}

function printArea(word: string, { shape, vertices }: Area, tail = ''): string[] {
  return wrapPoints(`${word} ${shape}`, shape === 'rect' ? [vertices[0], vertices[2]] : vertices, '', tail);
}

export function printImage({ path, corners }: PlanImage): string {
  if (/[\r\n]/.test(path)) throw new InputError('bad-image', "An image's path must stand on one line.");
  return `image ${printString(path)} rect ${corners.map(printPoint).join(' ')}`;
}
