import { PrivateZones } from '../coverage/private-zones.js';
import { activeStrategiesOf, ownPicksOf } from '../coverage/report.js';
import { linksOf } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { enforceLimit } from '../model/limits.js';
import { dagOfNetwork, fieldOf, withLinks } from '../model/linked.js';
import type { Field, Network } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { checkNetwork } from '../shapes/check-network.js';
import { formatCount } from '../text/numbers.js';
import { checkOptions, mustStop, shareOfTime, type Stop, type ThreadedOptions } from '../work/deadline.js';
import { drive } from '../work/drive.js';
import { type Steps, until } from '../work/steps.js';
import { withAgents, withFurtherViews } from './agents.js';
import { type Aims, aimsOf, isTotal } from './aims.js';
import { MountedSupply } from './mounted-supply.js';
import { checkRequest, type PlacingRequest } from './request.js';
import type { Placement, PlacingProgress } from './results.js';
import { PlacingSearch } from './search.js';
import { sharedSupply, type Supply } from './supply.js';
import { describePlacement } from './wording.js';

/** Of the time that is left when each begins. The bound has the rest. */
const SHARE_OF_TIME = { search: 0.75, polish: 0.3 };
const MOST_TOP_UPS = 3;

type Options = ThreadedOptions<PlacingProgress>;

/**
 * Adds agents to a network: the fewest for a share of coverage, or the best for a count. Either way the file's
 * requirements on coverage are met. A deadline gives the best so far, though the first placement is always
 * finished. A signal does the same, but before there is a placement it throws its reason.
 */
export async function placeSensors(
  network: Network,
  request: PlacingRequest,
  options: Options = {},
): Promise<Placement> {
  checkNetwork(network);
  checkRequest(request);
  checkOptions(options);
  if (!network.region && OBJECTIVE_TRAITS[network.objective].scoresGround) {
    const message =
      "There is no region, so no ground to cover. Add one, such as 'region rect (0, 0) (20, 10) walled'.";
    throw new InputError('no-region', message);
  }

  const first = await placeOnce(network, request, options);
  let result = first.network;
  let aims = aimsIn(result, request);
  // New defaults may change what the agents that were there pick, and leave a gap.
  for (
    let round = 0;
    round < MOST_TOP_UPS && request.count === undefined && aims.demands.length > 0;
    round++
  ) {
    result = (await placeOnce(result, request, options)).network;
    aims = aimsIn(result, request);
  }

  const count = { ...first.search.count, upper: result.agents.length - network.agents.length };
  const share = Math.min(1, aims.whole.had / aims.whole.total);
  const { table, isMostValuable } = first.search;
  const facts = {
    request,
    count,
    share,
    isMostValuable,
    candidates: table.candidates,
    wasCut: mustStop(options) || first.wasCut,
  };
  return { network: result, count, share, summary: describePlacement(result, facts) };
}

async function placeOnce(
  network: Network,
  request: PlacingRequest,
  options: Options,
): Promise<{ network: Network; search: PlacingSearch; wasCut: boolean }> {
  const field = fieldOf(network);
  const active = activeStrategiesOf(field, ownPicksOf(network));
  const aims = aimsOf(
    field,
    active.map((strategy) => field.strategies[strategy]),
    request.cover,
  );
  const supply = supplyFor(field, active, request);
  const search = new PlacingSearch(supply, aims.demands);
  const wasCut = await runStages(search, aims, request.count, options);

  enforceLimit('agents', field.agents.length + search.best.length);
  const { bearings } = request;
  const views =
    bearings !== undefined && supply instanceof MountedSupply
      ? withFurtherViews(field, search.best, bearings, supply)
      : search.best.map((candidate) => [candidate]);
  const placed = withAgents(field, views, bearings !== undefined);
  return { network: withLinks(placed, linksOf(dagOfNetwork(network))), search, wasCut };
}

/** Says whether the time ran out before the search for a better placement did. */
async function runStages(
  search: PlacingSearch,
  aims: Aims,
  count: number | undefined,
  options: Options,
): Promise<boolean> {
  const { signal, threads, onProgress } = options;
  let reported = '';
  const run = async (stage: PlacingProgress['stage'], steps: Steps, stop: Stop): Promise<boolean> => {
    const report = (): boolean => {
      const progress = { stage, count: stage === 'looking' ? undefined : search.best.length };
      if (reported !== (reported = `${stage} ${progress.count}`)) onProgress?.(progress);
      return false;
    };
    await drive(until(report, steps), stop);
    return mustStop(stop);
  };

  await run('looking', search.start(), { signal });
  signal?.throwIfAborted();
  const searching = { ...shareOfTime(options, SHARE_OF_TIME.search), threads };
  let wasCut = await run('improving', search.shrink(searching, count), searching);
  const goal = { measure: aims.value, share: 1, isOpenEnded: true };
  if (count !== undefined) {
    if (search.best.length > count) throw tooFewError(search.best.length, count);
    await run('looking', search.fill(goal, count), { signal });
    signal?.throwIfAborted();
    wasCut = await run('improving', search.improve(goal, searching), searching);
  }
  await run('improving', search.polish(aims.value), shareOfTime(options, SHARE_OF_TIME.polish));
  if (count !== undefined) {
    const reached = search.demandValueOfBest(goal);
    // If all is seen, fewer may see it too.
    const sparing = { ...shareOfTime(options, SHARE_OF_TIME.search), threads };
    if (isTotal(reached)) await run('improving', search.shrink(sparing), sparing);
  }
  await run('bounding', search.raiseBound(), options);
  return wasCut;
}

function aimsIn(network: Network, { cover }: PlacingRequest): Aims {
  const active = activeStrategiesOf(network, ownPicksOf(network));
  return aimsOf(
    fieldOf(network),
    active.map((strategy) => network.strategies[strategy]),
    cover,
  );
}

function supplyFor(
  field: Field,
  active: readonly number[],
  { radius, angle, mount = 'walls' }: PlacingRequest,
): Supply {
  const privateZones = new PrivateZones(field);
  return radius === undefined
    ? sharedSupply(field, active, privateZones)
    : new MountedSupply(field, { radius, angle }, mount, privateZones);
}

function tooFewError(needed: number, count: number): InputError {
  const message = `No way was found to meet the file's requirements with ${formatCount(count, 'sensor')}. The fewest found are ${needed}.`;
  return new InputError('coverage-not-met', message);
}
