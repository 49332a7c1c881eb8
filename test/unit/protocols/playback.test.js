import { expect, it } from 'vitest';
import { readNetwork } from '../../../src/language/read.js';
import { dagOfNetwork } from '../../../src/model/linked.js';
import { focusOf } from '../../../src/render/focus.js';
import { frameOf, stepCount } from '../../../src/render/frame.js';
import { picksOf } from '../../../src/solve/greedy.js';
import { problemOf } from '../../../src/solve/problem.js';
import { recordPlayback } from '../../../src/solve/protocols/playback.js';
import { analyseRuns } from '../../../src/solve/run-analysis.js';
import { PROTOCOLS, randomNetworks, weightOf } from './support.js';

const sceneOf = (network) => ({
  field: network,
  dag: dagOfNetwork(network),
  coverage: analyseRuns(network),
  playback: recordPlayback(problemOf(network)),
});
const viewAt = (index) => ({ run: 'greedy', step: { by: 'message', index } });

it.each(PROTOCOLS)('plays %s so that each decision follows from the messages before it', (protocol) => {
  for (const network of randomNetworks(15, { protocol, defaults: true })) {
    const scene = sceneOf(network);
    const { moments } = scene.playback;
    const heard = network.agents.map(() => new Map());
    for (const [index, moment] of moments.entries()) {
      const frame = frameOf(scene, viewAt(index));
      expect(frame.value).toBe(weightOf(network, frame.picks));
      if (moment.kind === 'message') {
        if (moment.content.kind === 'pick') heard[moment.to].set(moment.agent, moment.content.strategy);
        continue;
      }
      const { agent, news, assumed, gains } = moment;
      expect(new Map(news.agents.map((other, at) => [other, news.picks[at]]))).toEqual(heard[agent]);
      const known = [...news.picks, ...assumed.map((other) => network.agents[other].default)];
      const gainOf = (pick) => weightOf(network, [...known, pick]) - weightOf(network, known);
      expect(gains).toEqual(network.agents[agent].strategies.map(gainOf));
    }
    const run = scene.coverage.protocol ?? scene.coverage.greedy;
    expect(frameOf(scene, viewAt(stepCount(scene, 'message') - 1)).picks).toEqual(picksOf(run));
    expect(moments.filter(({ kind }) => kind === 'message')).toHaveLength(
      run.messages ?? scene.dag.linkCount,
    );
  }
});

it('marks a later neighbor as assumed in the first sweep, and as heard in the second', () => {
  const scene = sceneOf(
    readNetwork(`protocol revise 2; target t, u; a -> b
      agent a { set x covers t; set y covers u }; agent b { set x covers t; default x }`),
  );
  const rolesAt = (index) => focusOf(scene, viewAt(index), frameOf(scene, viewAt(index))).roles;
  expect([0, 4].map(rolesAt)).toEqual([
    ['selected', 'assumed'],
    ['selected', 'seen'],
  ]);
});
