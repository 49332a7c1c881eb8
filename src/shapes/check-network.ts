import { isSamePoint } from '../geometry/points.js';
import { badArgument, isIndex, isRecord } from '../model/arguments.js';
import { checkIndexes } from '../model/checks.js';
import { InputError } from '../model/errors.js';
import { dagOfNetwork } from '../model/linked.js';
import {
  type Agent,
  type Area,
  DEFAULT_OVERLAP,
  type Field,
  type LinkFailure,
  type Network,
  OVERLAP_RULES,
  type Point,
  type Strategy,
} from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { checkProtocol } from '../model/protocol.js';
import { RADIO_TERMS, radioTermProblem, USUAL_RADIO } from '../model/radio.js';
import { sizeOf } from './sensor.js';
import { isSensor, listedTargetsOf, rimStrengthOf, shapeOf, SHAPES, strengthOf } from './table.js';

const SHAPE_KINDS = Object.keys(SHAPES);

/** For the entries of the library, whose callers may build a network by hand. A parsed one always passes. */
export function checkNetwork(network: Network): void {
  if (!isRecord(network as unknown)) {
    throw badArgument('The network', 'an object, as readNetwork gives', network);
  }
  const { agents, strategies, targets, objective } = network;
  checkEach(targets, 'target', ({ position, weight }, subject) => {
    if (position) checkPoint(position, `The position of ${subject}`);
    checkBetween(weight, 0, Infinity, `The weight of ${subject}`);
  });
  checkEach(strategies, 'strategy', (strategy, subject) => checkStrategy(strategy, targets.length, subject));
  checkEach(agents, 'agent', (agent, subject) => {
    if (agent.position) checkPoint(agent.position, `The position of ${subject}`);
    checkIndexes(agent.strategies, strategies.length, `The strategies of ${subject}`);
    if (agent.facing !== undefined) checkFacing(agent, agent.facing, strategies, subject);
    if (agent.default !== undefined && !agent.strategies.includes(agent.default)) {
      throw badArgument(`The default of ${subject}`, 'one of its strategies', agent.default);
    }
  });
  checkNames(agents, 'agent');
  checkNames(strategies, 'strategy');
  checkNames(targets, 'target');
  checkChoice(objective, Object.keys(OBJECTIVE_TRAITS), 'The objective');
  checkChoice(network.overlap ?? DEFAULT_OVERLAP, OVERLAP_RULES, 'The overlap');
  checkPlan(network);
  checkCoverageRequirements(network);
  checkUncertainty(network);
  checkRadio(network);
  if (network.protocol !== undefined) checkProtocol(network.protocol);
  const { size } = dagOfNetwork(network);
  if (size !== agents.length) {
    throw new InputError('bad-problem', `The graph has ${size} nodes for ${agents.length} agents.`);
  }
}

/** Sight goes by each sensor's own facing, so an agent's alone would be ignored in silence. */
function checkFacing(agent: Agent, facing: number, strategies: readonly Strategy[], subject: string): void {
  checkBetween(facing, -Infinity, Infinity, `The facing of ${subject}`);
  if (!agent.position) throw new InputError('no-position', `The facing of ${subject} needs a position.`);
  for (const index of agent.strategies) {
    const own = strategies[index];
    if (
      own.shared ||
      !isSensor(own) ||
      own.facing !== undefined ||
      !isSamePoint(own.center, agent.position)
    ) {
      continue;
    }
    throw new InputError(
      'bad-problem',
      `Strategy ${index} stands at ${subject}, which has a facing. Give it one too.`,
    );
  }
}

export function checkStrategy(strategy: Strategy, targetCount: number, subject: string): void {
  checkChoice(strategy.kind, SHAPE_KINDS, `The kind of ${subject}`);
  const listed = listedTargetsOf(strategy);
  const checkStrength = (strength: number): void =>
    checkBetween(strength, 0, 1, `The strength of ${subject}`);
  checkStrength(strengthOf(strategy));
  checkStrength(rimStrengthOf(strategy));
  for (const strength of listed?.strengths ?? []) checkStrength(strength);
  if (listed) checkIndexes(listed.targets, targetCount, `The targets of ${subject}`);
  if (listed?.strengths && listed.strengths.length !== listed.targets.length) {
    throw badArgument(`The strengths of ${subject}`, 'one for each target', listed.strengths);
  }
  if (!isSensor(strategy)) return;
  checkPoint(strategy.center, `The centre of ${subject}`);
  checkBetween(strategy.facing ?? 0, -Infinity, Infinity, `The facing of ${subject}`);
  for (const dimension of shapeOf(strategy).dimensions) {
    const { word, range } = dimension;
    const size = sizeOf(strategy, dimension);
    checkBetween(size, -Infinity, Infinity, `The ${word} of ${subject}`);
    // A program may shrink a sensor to nothing, which a file may not.
    if (range && size !== 0 && !range.holds(size)) {
      throw new InputError(range.code, `The ${word} of ${subject} is ${size}. ${range.message}`);
    }
  }
}

function checkPlan({ region, walls = [], obstacles = [], zones = [] }: Field): void {
  const checkArea = (area: Area, subject: string): void => checkPoints(area.vertices, 3, subject);
  if (region) checkArea(region, 'the region');
  checkEach(walls, 'wall', (wall, subject) => checkPoints(wall.points, 2, subject));
  checkEach(obstacles, 'obstacle', (obstacle, subject) => {
    checkArea(obstacle, subject);
    for (const hole of obstacle.holes ?? []) checkPoints(hole, 3, `a hole of ${subject}`);
  });
  checkEach(zones, 'zone', (zone, subject) => {
    checkArea(zone, subject);
    checkBetween(zone.weight, 0, Infinity, `The weight of ${subject}`);
  });
}

function checkCoverageRequirements({ coverageRequirements = [], zones = [] }: Field): void {
  checkEach(coverageRequirements, 'coverage requirement', (requirement, subject) => {
    const { kind, zone } = requirement;
    checkChoice(kind, ['coverage', 'unseen'], `The kind of ${subject}`);
    if (kind === 'coverage') checkBetween(requirement.share, 0, 1, `The share of ${subject}`);
    const isOfWhole = kind === 'coverage' && zone === undefined;
    if (!isOfWhole && typeof zones[zone ?? -1]?.name !== 'string') {
      throw badArgument(`The zone of ${subject}`, 'the index of a zone with a name', zone);
    }
  });
}

function checkUncertainty({ agents, uncertainty = {}, linkFailures = [] }: Field): void {
  for (const [name, value] of Object.entries(uncertainty)) {
    checkBetween(value ?? 0, 0, name.endsWith('Failure') ? 1 : Infinity, `uncertainty.${name}`);
  }
  checkRates(linkFailures, 'link failure', agents);
}

function checkRadio({ agents, radio, measuredRates = [], walls = [], obstacles = [] }: Field): void {
  checkRates(measuredRates, 'measured rate', agents);
  for (const { loss = 0 } of [...walls, ...obstacles]) {
    checkBetween(loss, 0, Infinity, 'The loss of a wall or an obstacle');
  }
  if (!radio) return;
  const terms = { ...USUAL_RADIO, ...radio };
  for (const term of RADIO_TERMS) {
    checkBetween(terms[term], -Infinity, Infinity, `radio.${term}`);
    const problem = radioTermProblem(term, terms[term]);
    if (problem) throw new InputError('bad-radio', problem);
  }
  const unplaced = agents.findIndex(({ position }) => !position);
  if (unplaced >= 0) throw new InputError('no-position', `The radio needs a position for agent ${unplaced}.`);
}

function checkRates(rates: readonly LinkFailure[], noun: string, agents: Field['agents']): void {
  checkEach(rates, noun, ({ from, to, rate }, subject) => {
    if (!isIndex(from, agents.length) || !isIndex(to, agents.length)) {
      throw badArgument(`The agents of ${subject}`, `numbers below ${agents.length}`, [from, to]);
    }
    checkBetween(rate, 0, 1, `The rate of ${subject}`);
  });
}

function checkNames(items: readonly { readonly name: string }[], noun: string): void {
  const unnamed = items.findIndex(({ name }) => typeof name !== 'string');
  if (unnamed >= 0) throw badArgument(`The name of ${noun} ${unnamed}`, 'text', items[unnamed].name);
}

function checkEach<Item>(
  items: readonly Item[],
  noun: string,
  check: (item: Item, subject: string) => void,
): void {
  if (!Array.isArray(items as unknown)) throw badArgument(`The network's ${noun} list`, 'a list', items);
  for (const [index, item] of items.entries()) {
    if (!isRecord(item)) throw badArgument(`The network's ${noun} ${index}`, 'an object', item);
    check(item, `${noun} ${index}`);
  }
}

function checkPoints(points: readonly Point[], least: number, subject: string): void {
  if (!Array.isArray(points as unknown) || points.length < least) {
    throw badArgument(`The points of ${subject}`, `a list of ${least} or more`, points);
  }
  for (const point of points) checkPoint(point, `A point of ${subject}`);
}

function checkPoint(point: Point, subject: string): void {
  if (Number.isFinite(point?.x) && Number.isFinite(point.y)) return;
  throw badArgument(subject, 'a point with a finite x and y', isRecord(point) ? [point.x, point.y] : point);
}

function checkBetween(value: number, least: number, most: number, subject: string): void {
  if (Number.isFinite(value) && value >= least && value <= most) return;
  const floor = Number.isFinite(least) ? `, ${least} or more` : '';
  throw badArgument(
    subject,
    Number.isFinite(most) ? `from ${least} to ${most}` : `a finite number${floor}`,
    value,
  );
}

function checkChoice(value: string, choices: readonly string[], subject: string): void {
  if (!choices.includes(value)) throw badArgument(subject, `one of ${choices.join(', ')}`, value);
}
