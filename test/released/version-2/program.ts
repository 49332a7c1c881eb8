// A program written against version 0.2. It uses what that release added, and must never be changed.
import assert from 'node:assert/strict';
import * as subnet from 'subnet-designer';

const network = subnet.readNetwork(`
region rect (-9, -9) (9, 9) walled
wall (0, -9) (0, -5)
zone rect (-9, -9) (9, 9) weight 2
agent a at (0, 0) { sector half radius 2 bearing 0 angle 180 }
agent b at (0, 0) { sector half radius 2 bearing 0 angle 180; sector other radius 1 bearing 180 angle 180 }
a -> b fails 50%`);
const near = (got: number, want: number): void =>
  assert.ok(Math.abs(got - want) < 1e-9, `${got} is not ${want}`);

const weights: number[] = (network.zones ?? []).map((zone) => zone.weight);
const corners: number[] = (network.walls ?? []).map((wall) => wall.points.length);
const angles: number[] = network.strategies.map((each) => (each.kind === 'sector' ? each.angle : 0));
assert.deepEqual([weights, corners, angles], [[2], [2], [180, 180, 180]]);

const local: subnet.LocalGuarantee | undefined = await subnet.searchLocalGuarantee(network);
assert.equal(local?.lower, 0.5);

const options: subnet.StressOptions = { trials: 200, seed: 1 };
const stress: subnet.StressResult = await subnet.stressTest(network, options);
near(stress.fullInformation.mean, 5 * Math.PI);
near(stress.noLinks.mean, 4 * Math.PI);
assert.ok(Math.abs(stress.greedy.mean - 4.5 * Math.PI) < 4 * stress.greedy.error);
near(stress.links[0].worth, stress.greedy.mean - stress.noLinks.mean);
assert.deepEqual([stress.complete, stress.agents.length, stress.frequency.trials > 0], [true, 2, true]);
near(stress.badTrial.run.value, 4 * Math.PI);

const unlinked = { ...network, linkFailures: [], graph: subnet.createLinkGraph(2, []) };
const goals: subnet.DesignGoal[] = [
  { kind: 'expected', links: 1, inDegree: 1 },
  { kind: 'local', links: 1, rounds: 2 },
  { kind: 'reach', guarantee: 0.5, local: true },
];
for (const goal of goals) {
  const design: subnet.Design = await subnet.designLinks(unlinked, goal);
  assert.deepEqual([design.links.length <= 1, design.after.localGuarantee], [true, 0.5]);
  if (goal.kind === 'expected') near(design.after.expected?.mean ?? 0, 5 * Math.PI);
}

const objective: subnet.Objective = {
  value: (picks) => Math.sqrt(picks.reduce((sum, pick) => sum + pick, 0)),
};
const problem: subnet.Problem = {
  objective,
  strategySets: [
    [0, 1],
    [2, 3],
  ],
  dag: subnet.createDag(2, []),
};
near((await subnet.findOptimum(problem)).lower, 2);

console.log('as released');
