import fs from 'node:fs';
import path from 'node:path';
import { readNetwork } from '../src/language/read.js';
import { withLinks } from '../src/model/linked.js';
import type { Network } from '../src/model/network.js';
import { seededRandom } from '../src/model/random.js';
import { placeSensors } from '../src/placing/place.js';
import { PLACING_SECONDS, type PlacingRequest } from '../src/placing/request.js';
import { nodeThreads } from '../src/threads/node.js';
import { deadlineIn } from '../src/work/deadline.js';
import { planNetwork } from './fields.js';
import type { Benchmark, Finding } from './measure.js';

const SMALL_SECONDS = 10;
/** The bound must be at least this share of the count. */
const CLOSE = 0.8;
const GUARDS: PlacingRequest = { cover: 1, radius: 1000, mount: 'corners' };

interface Plan {
  readonly name: string;
  readonly network: Network;
  readonly request: PlacingRequest;
  readonly seconds: number;
}

/** From a bare plan to the count and its bound, with the command's own time limit. */
export const placingBenchmark: Benchmark = async ({ placing }) => {
  const findings: Finding[] = [];
  for (const plan of placing ? plansIn(placing) : generatedPlans()) findings.push(await measure(plan));
  return findings;
};

async function measure({ name, network, request, seconds }: Plan): Promise<Finding> {
  const start = performance.now();
  const options = { deadline: deadlineIn(0.97 * PLACING_SECONDS), threads: nodeThreads() };
  const { lower, upper, sampled } = (await placeSensors(network, request, options)).count;
  const taken = (performance.now() - start) / 1000;
  const mustProve = request.cover === 1 && request.mount === 'corners';
  const bound = lower === upper && !sampled ? 'proved' : `at least ${lower}${sampled ? ' (sampled)' : ''}`;
  return {
    work: `Placing: ${name}`,
    measured: `${upper} sensors, ${bound}, ${taken.toFixed(1)} s`,
    target: `${mustProve ? 'proved' : `a bound of ${100 * CLOSE}% of the count`} within ${seconds} s`,
    met: taken <= seconds && (mustProve ? lower === upper && !sampled : lower >= CLOSE * upper),
  };
}

/** `plans.json` gives each file's name its `request` and its target in `seconds`. */
function plansIn(folder: string): Plan[] {
  const list = fs.readFileSync(path.join(folder, 'plans.json'), 'utf8');
  return Object.entries(JSON.parse(list) as Record<string, Pick<Plan, 'request' | 'seconds'>>).map(
    ([name, terms]) => ({ name, network: readNetwork(fs.readFileSync(path.join(folder, name))), ...terms }),
  );
}

function generatedPlans(): Plan[] {
  return [
    { name: 'a gallery of 40 corners', network: gallery(40), request: GUARDS, seconds: SMALL_SECONDS },
    { name: 'a gallery of 200 corners', network: gallery(200), request: GUARDS, seconds: PLACING_SECONDS },
    {
      name: 'a floor of 30 × 18 with 20 walls, 95%',
      network: floor(20, 30, 18),
      request: { cover: 0.95, radius: 10, angle: 90 },
      seconds: SMALL_SECONDS,
    },
    {
      name: 'a floor of 60 × 35 with 70 walls, 90%',
      network: floor(70, 60, 35),
      request: { cover: 0.9, radius: 8, angle: 70 },
      seconds: PLACING_SECONDS,
    },
  ];
}

/** A ring-shaped hall between two jagged outlines. */
function gallery(corners: number): Network {
  const random = seededRandom('gallery');
  const ring = (least: number, most: number): string =>
    Array.from({ length: corners / 2 }, (_, index) => {
      const [angle, reach] = [(4 * Math.PI * index) / corners, least + (most - least) * random()];
      return `(${(reach * Math.cos(angle)).toFixed(2)}, ${(reach * Math.sin(angle)).toFixed(2)})`;
    }).join(' ');
  return readNetwork(`region polygon ${ring(30, 50)} walled\nobstacle polygon ${ring(12, 27)}`);
}

function floor(walls: number, width: number, height: number): Network {
  const plan = planNetwork({ walls, width, height, cameras: 2, radius: 1 });
  const region = plan.region && { ...plan.region, walled: true };
  return withLinks(
    { objective: 'area', region, walls: plan.walls, agents: [], strategies: [], targets: [] },
    [],
  );
}
