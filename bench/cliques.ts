import fs from 'node:fs';
import path from 'node:path';
import { readDimacs } from '../src/formats/graph/dimacs.js';
import { undirected } from '../src/graph/graph.js';
import { searchClique } from '../src/graph/max-clique.js';
import { finish } from '../src/work/steps.js';
import { createDag, type Dag, type Link, linksOf } from '../src/model/dag.js';
import { seededRandom } from '../src/model/random.js';
import { type Benchmark, medianTime, runPeer } from './measure.js';

const TARGET_AGAINST_CLIQUER = 10;

/** The sizes and densities of five well-known DIMACS graphs. */
const GENERATED = [
  [125, 0.9],
  [200, 0.5],
  [171, 0.65],
  [256, 0.64],
  [300, 0.25],
] as const;

interface Sample {
  readonly name: string;
  readonly dag: Dag;
}

type PeerAnswer = Record<'cliquer' | 'networkx', { size: number; milliseconds: number }>;
type Times = Record<'ours' | 'cliquer' | 'networkx', number>;

export const cliquesBenchmark: Benchmark = async ({ dimacs }) => {
  const samples = dimacs
    ? readSamples(dimacs)
    : GENERATED.map(([size, density]) => randomSample(size, density));
  const graphs = samples.map(({ dag }) => ({ size: dag.size, edges: linksOf(dag) }));
  const answers = runPeer<PeerAnswer[]>('cliques.py', graphs);

  const times: Times[] = [];
  for (const [index, sample] of samples.entries()) times.push(await compare(sample, answers[index]));
  const total = (who: keyof Times): number => times.reduce((sum, time) => sum + time[who], 0);

  return [
    {
      work: `Clique number of ${samples.length} ${dimacs ? 'DIMACS' : 'random'} graphs, total`,
      measured: describe(total('ours'), 'cliquer', total('cliquer')),
      target: `${TARGET_AGAINST_CLIQUER} × faster than cliquer`,
      met: total('cliquer') >= TARGET_AGAINST_CLIQUER * total('ours'),
    },
    ...times.map(({ ours, networkx }, index) => ({
      work: `Clique number of ${samples[index].name}`,
      measured: describe(ours, 'networkx', networkx),
      target: 'faster than networkx',
      met: ours < networkx,
    })),
  ];
};

async function compare({ name, dag }: Sample, { cliquer, networkx }: PeerAnswer): Promise<Times> {
  const size = cliqueNumber(dag);
  if (size !== cliquer.size || size !== networkx.size) {
    throw new Error(`${name}: we find ${size}, cliquer ${cliquer.size} and networkx ${networkx.size}.`);
  }
  const ours = await medianTime(() => cliqueNumber(dag), 3);
  return { ours, cliquer: cliquer.milliseconds, networkx: networkx.milliseconds };
}

function cliqueNumber(dag: Dag): number {
  const best = { members: [], upper: dag.size };
  finish(searchClique(undirected(dag), best));
  return best.members.length;
}

function describe(ours: number, peer: string, theirs: number): string {
  return `${ours.toFixed(0)} ms, ${peer} ${theirs.toFixed(0)} ms: ${(theirs / ours).toFixed(1)} ×`;
}

function readSamples(folder: string): Sample[] {
  const names = fs.readdirSync(folder).filter((name) => name.endsWith('.clq'));
  if (names.length === 0) throw new Error(`${folder} holds no .clq file.`);
  return names.sort().map((name) => {
    const { ids, edges } = readDimacs(fs.readFileSync(path.join(folder, name), 'utf8'));
    const links = edges.map(({ from, to }): Link => [from, to]);
    return { name, dag: createDag(ids.length, links) };
  });
}

function randomSample(size: number, density: number): Sample {
  const name = `G(${size}, ${density})`;
  const random = seededRandom(name);
  const links: Link[] = [];
  for (let to = 0; to < size; to++) {
    for (let from = 0; from < to; from++) {
      if (random() < density) links.push([from, to]);
    }
  }
  return { name, dag: createDag(size, links) };
}
