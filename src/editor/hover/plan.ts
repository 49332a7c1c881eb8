import { describePartSize } from '../../geometry/plan-sizes.js';
import type { ParsedDocument } from '../../language/document.js';
import type { FailNode, ObstacleNode, Statement, VaryNode, WallNode } from '../../language/syntax.js';
import type { Field, Obstacle, Radio, Wall } from '../../model/network.js';
import type { PlanPart } from '../../model/plan-parts.js';
import { USUAL_RADIO } from '../../model/radio.js';
import { formatLength } from '../../model/units.js';
import { combinationOf } from '../../objective/overlap/table.js';
import { formatDecibels } from '../../radio/wording.js';
import { formatCount, formatPercent, formatValue } from '../../text/numbers.js';
import { summaryOf } from '../statement-help.js';
import { paragraphs } from './markdown.js';

const ONLY_IN_TRIALS = 'Stress tests and designs for the mean use it. A greedy run and the bounds do not.';

/** For a statement about the plan or the trials. It holds no user's text. */
export function planHover({ tree, field, hasErrors }: ParsedDocument, node: Statement): string | undefined {
  // Sizes are told only of a file without errors, whose outlines are all sound.
  const sound = hasErrors ? undefined : field;
  const index = (): number => tree.statements.filter(({ kind }) => kind === node.kind).indexOf(node);
  const size = (of: PlanPart['of']): string => describePartSize(field, { of, index: index() });
  switch (node.kind) {
    case 'wall':
      return paragraphs(
        sound?.walls && describeWall(sound.walls[index()], size('wall')),
        describeLoss(node, field),
        summaryOf('wall'),
      );
    case 'obstacle':
      return paragraphs(
        sound?.obstacles && describeObstacle(sound.obstacles[index()], size('obstacle')),
        describeLoss(node, field),
        summaryOf('obstacle'),
      );
    case 'zone': {
      const weight = node.weight ? `, with weight ${formatValue(node.weight.value)}` : '';
      return paragraphs(`**Zone**${sound ? ` of ${size('zone')}` : ''}${weight}`, summaryOf('zone'));
    }
    case 'region':
      return paragraphs(sound?.region && `**Region** of ${size('region')}`, summaryOf('region'));
    case 'overlap':
      return combinationOf(node.rule).summary;
    case 'vary':
      return paragraphs(describeDeviation(node, field), ONLY_IN_TRIALS);
    case 'fail':
      return paragraphs(describeFailure(node), ONLY_IN_TRIALS);
    case 'radio':
      return paragraphs(sound?.radio && describeRadio(sound.radio, field), 'Trials and designs use it.');
    case 'measured-rate':
      return `A measured rate: ${formatPercent(node.rate.value)} of the messages in this direction are lost. It is not a link.`;
    case 'image':
    case 'objective':
    case 'origin':
    case 'unit':
      return summaryOf(node.kind);
    default:
      return undefined;
  }
}

function describeWall({ points }: Wall, size: string): string {
  const pieces = points.length > 2 ? `, in ${formatCount(points.length - 1, 'piece')}` : '';
  return `**Wall** of ${size}${pieces}`;
}

function describeObstacle({ holes = [] }: Obstacle, size: string): string {
  const withHoles = holes.length > 0 ? `, with ${formatCount(holes.length, 'hole')}` : '';
  return `**Obstacle** of ${size}${withHoles}`;
}

function describeLoss({ loss }: WallNode | ObstacleNode, { radio }: Field): string | undefined {
  const decibels = loss?.value ?? (radio && (radio.wall ?? USUAL_RADIO.wall));
  return decibels === undefined ? undefined : `A radio signal loses ${formatDecibels(decibels)} through it.`;
}

function describeRadio(radio: Radio, field: Field): string {
  const { range, exponent, wall, shadowing } = { ...USUAL_RADIO, ...radio };
  return (
    `In open air, half the messages arrive at ${formatLength(range, field)}, and ten times the distance costs ` +
    `${formatDecibels(10 * exponent)}. A wall costs ${formatDecibels(wall)} unless it has a \`loss\` of its own. ` +
    `The signal varies with a standard deviation of ${formatDecibels(shadowing)}.`
  );
}

function describeDeviation({ quantity, deviation: { value } }: VaryNode, field: Field): string {
  const byFactor = `is multiplied by a log-normal factor with mean 1 and a standard deviation of ${formatPercent(value)}`;
  const changes = {
    position: `each sensor moves in x and in y with a standard deviation of ${formatLength(value, field)}, never through a wall`,
    bearing: `each sensor turns with a standard deviation of ${formatValue(value)}°`,
    radius: `each sensor's radius ${byFactor}`,
    weight: `the weight of each target and zone ${byFactor}`,
  };
  return `In a trial, ${changes[quantity]}.`;
}

function describeFailure({ parts, rate }: FailNode): string {
  const chance = `with a chance of ${formatPercent(rate.value)}`;
  if (parts === 'agents') return `In a trial, each agent picks nothing ${chance}.`;
  return `In a trial, each link loses its pick ${chance}, unless \`fails\` gives it a rate of its own.`;
}
