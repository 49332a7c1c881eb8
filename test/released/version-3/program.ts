// A program written against version 0.3. It uses what that release added, and must never be changed.
import assert from 'node:assert/strict';
import * as subnet from 'subnet-designer';

const near = (got: number, want: number): void =>
  assert.ok(Math.abs(got - want) < 1e-9, `${got} is not ${want}`);

const network = subnet.readNetwork(`
protocol revise 2
target school weight 5, clinic weight 2
set town covers school
agent a { use town }
agent b { use town; set ward covers clinic }
a -> b
radio b -> a fails 25%`);
const protocol: subnet.Protocol | undefined = network.protocol;
assert.deepEqual(protocol, { kind: 'revise', sweeps: 2 });

const run: subnet.ProtocolRun = subnet.runProtocol(network);
assert.deepEqual([run.value, run.messages], [7, 3]);
const guarantee: subnet.ProtocolGuarantee = await subnet.searchProtocolGuarantee(network);
assert.deepEqual([guarantee.lower, guarantee.local], [0.5, 0.5]);
assert.deepEqual([subnet.lossRatesOf(network)(1, 0), subnet.workingLinksOf(network).linkCount], [0.25, 1]);

const means: subnet.StressMeans = await subnet.stressTest(network, { trials: 20, meansOnly: true });
const payoff: subnet.Payoff = means.payoff;
assert.deepEqual([means.static.mean, payoff.staticMean], [7, 7]);
const worths: subnet.StressWorths = await subnet.stressTest(network, { trials: 20 });
near(worths.links[0].worth, 2);

const covering = (weights: number[]): subnet.Objective => ({
  value: (picks) => [...new Set(picks)].reduce((sum, pick) => sum + weights[pick], 0),
});
const problem = { objective: covering([5, 4]), strategySets: [[0, 1]], dag: subnet.createDag(1, []) };
const comparison: subnet.Comparison = await subnet.compareWays(problem, {
  trials: 20,
  drawWorld: () => covering([1, 4]),
});
const own: subnet.ComparedWay | undefined = comparison.ways.find((way) => way.own);
assert.deepEqual([own?.mean, own?.overStatic.mean], [4, 3]);

const design = await subnet.designLinks(network, { kind: 'expected', defaults: true, links: 1 });
assert.deepEqual([design.links, design.defaults], [[], [0, 1]]);

const request: subnet.PlacingRequest = { radius: 30, cover: 1, mount: 'corners' };
const room = subnet.readNetwork('region rect (0, 0) (10, 10) walled');
const placement: subnet.Placement = await subnet.placeSensors(room, request);
assert.deepEqual([placement.count.lower, placement.count.upper, placement.network.agents.length], [1, 1, 1]);

const change: subnet.StrategyChange = {};
const actual: subnet.Actual = { strategies: { ward: change } };
const options: subnet.AgentOptions = { actual };
const agents: subnet.RunningAgent[] = [subnet.createAgent(network, 'a'), subnet.createAgent(network, 'b', options)];
const queue: subnet.AgentMessage[] = agents.flatMap((agent) => agent.start());
for (const message of queue) {
  queue.push(...agents.flatMap((agent) => (agent.name === message.to ? agent.receive(message) : [])));
}
assert.deepEqual(agents.map((agent) => agent.pick), ['town', 'ward']);

console.log('as released');
