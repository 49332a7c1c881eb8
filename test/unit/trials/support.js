import { createDag } from '../../../src/model/dag.js';
import { fieldObjectiveOf } from '../../../src/objective/field-objective.js';
import { POOL_JOBS } from '../../../src/threads/jobs.js';
import { servePool } from '../../../src/work/pool.js';

/** Threads that run in this one, but get only copies of what they are sent. `started` counts them. */
export function pretendThreads(count, jobs = POOL_JOBS) {
  const threads = {
    count,
    started: 0,
    start() {
      threads.started++;
      const listeners = {};
      const sendTo = (end) => (message) => {
        const copy = structuredClone(message);
        queueMicrotask(() => listeners[end](copy));
      };
      servePool({ post: sendTo('outer'), onMessage: (listener) => (listeners.inner = listener) }, jobs);
      const onMessage = (listener) => (listeners.outer = listener);
      const onCrash = (listener) => (threads.crashLast = listener);
      return { post: sendTo('inner'), onMessage, onCrash, terminate() {} };
    },
  };
  return threads;
}

/** The exact mean of a field without `vary` lines, by listing every failure and every tie. */
export function exactMean(field, links, { absent, objective = fieldObjectiveOf(field) } = {}) {
  const { order, sees } = createDag(field.agents.length, links);
  const { agentFailure = 0, linkFailure = 0 } = field.uncertainty ?? {};
  const rateOf = (from, to) =>
    field.linkFailures?.find((own) => own.from === from && own.to === to)?.rate ?? linkFailure;
  const valueOf = (picks) => objective.value([...new Set(picks.filter((pick) => pick !== undefined))]);

  const from = (turn, picks) => {
    if (turn === order.length) return (objective.fixedValue ?? 0) + valueOf(picks);
    const agent = order[turn];
    const { strategies } = field.agents[agent];
    if (strategies.length === 0 || agent === absent) return from(turn + 1, picks);
    const chances = strategies.map(() => 0);
    const hear = (at, seen, chance) => {
      if (chance === 0) return;
      if (at < sees[agent].length) {
        const rate = rateOf(sees[agent][at], agent);
        hear(at + 1, seen, chance * rate);
        return hear(at + 1, [...seen, picks[sees[agent][at]]], chance * (1 - rate));
      }
      const values = strategies.map((strategy) => valueOf([...seen, strategy]));
      const best = [...values.keys()].filter((choice) => values[choice] >= Math.max(...values) * (1 - 1e-12));
      for (const choice of best) chances[choice] += chance / best.length;
    };
    hear(0, [], 1 - agentFailure);
    return chances.reduce(
      (sum, chance, choice) =>
        sum + (chance && chance * from(turn + 1, picks.with(agent, strategies[choice]))),
      agentFailure && agentFailure * from(turn + 1, picks),
    );
  };
  return from(0, new Array(order.length).fill(undefined));
}
