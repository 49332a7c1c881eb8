// A program written against version 0.1. It uses each of that release's exports, and must never be changed.
import assert from 'node:assert/strict';
import * as subnet from 'subnet-designer';

const text = `
region rect (-9, -9) (9, 9)
agent a { disk near at (0, 0) radius 2 }
agent b { disk near at (0, 0) radius 2; disk far at (5, 0) radius 1 }
a -> b`;
const near = (got: number, want: number): void =>
  assert.ok(Math.abs(got - want) < 1e-9, `${got} is not ${want}`);

const network: subnet.Network = subnet.readNetwork(new TextEncoder().encode(text));
const field: subnet.Field = network;
const agent: subnet.Agent = field.agents[1];
const strategy: subnet.Strategy = field.strategies[agent.strategies[1]];
const center: subnet.Point | undefined = strategy.kind === 'disk' ? strategy.center : undefined;
const region: subnet.Region | undefined = field.region;
const targets: readonly subnet.Target[] = field.targets;
assert.deepEqual([center, region?.shape, targets], [{ x: 5, y: 0 }, 'rect', []]);
assert.equal(subnet.readNetwork(subnet.printNetwork(network, { header: ['again'] })).graph.size, 1);

const parsed: subnet.ParsedNetwork = subnet.parseNetwork('agent a\na -> b');
const diagnostic: subnet.Diagnostic = parsed.diagnostics[0];
assert.deepEqual(
  [parsed.network, diagnostic.code, diagnostic.line, diagnostic.column],
  [undefined, 'unknown-name', 2, 6],
);
assert.throws(
  () => subnet.readNetwork('a ->'),
  (error) => error instanceof subnet.InputError && error.place?.line === 1,
);

const problem: subnet.Problem = subnet.problemOf(network);
const run: subnet.Run = subnet.runGreedy(problem);
const choice: subnet.Choice = run.choices[1];
const settled: subnet.SynchronousRun = subnet.runSynchronous(problem);
near(choice.trueGain, Math.PI);
near(subnet.runFullInformation(problem).value, 5 * Math.PI);
assert.equal(settled.rounds.length, 2);

// Other links, by a spread and by hand.
const graph: subnet.LinkGraph = subnet.createLinkGraph(2, []);
near(subnet.runGreedy(subnet.problemOf({ ...network, graph })).value, 4 * Math.PI);
const { agents, strategies } = network;
const byHand: subnet.Network = { agents, strategies, targets: [], objective: 'area', graph: network.graph };
near(subnet.runGreedy(subnet.problemOf(byHand)).value, 5 * Math.PI);

const options: subnet.SearchOptions<subnet.Optimum> = { deadline: subnet.deadlineIn(100) };
const optimum: subnet.Optimum = await subnet.findOptimum(network, options);
assert.deepEqual([optimum.proved, optimum.picks], [true, [0, 2]]);

const link: subnet.Link = [0, 1];
const dag: subnet.Dag = subnet.createDag(2, [link]);
assert.deepEqual(subnet.dagOf(network.graph), dag);
const report: subnet.BoundsReport = await subnet.searchBounds(dag, { deadline: subnet.deadlineIn(100) });
const guarantee: subnet.Guarantee = report.guarantee;
const id: subnet.BoundId = 'fractional-cover';
const bound: subnet.Bound | undefined = subnet.quickBounds(dag).bounds.find((each) => each.id === id);
const certificate: subnet.Certificate | undefined = bound?.certificate;
assert.deepEqual([guarantee.lower, guarantee.upper, certificate?.kind], [0.5, 0.5, 'cover']);

const goal: subnet.DesignGoal = { kind: 'coverage', links: 1 };
const design: subnet.Design = await subnet.designLinks({ ...network, graph }, goal);
assert.deepEqual(design.links, [link]);
near(design.after.coverage ?? 0, 5 * Math.PI);

const weights = [9, 16, 7];
const objective: subnet.Objective = {
  value: (picks) => picks.reduce((sum, pick) => sum + weights[pick], 0),
  createSelection: (): subnet.Selection => ({ gain: (pick) => weights[pick], add() {}, clear() {} }),
  overlaps: () => [],
};
assert.equal(
  subnet.runGreedy({
    objective,
    strategySets: [
      [0, 1],
      [1, 2],
    ],
    dag,
  }).value,
  23,
);

console.log('as released');
