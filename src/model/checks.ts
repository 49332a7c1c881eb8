import { badArgument, isIndex, isRecord } from './arguments.js';
import type { Dag } from './dag.js';

/** For the entries of the library. It looks at the shape only, as `createDag` has checked the links. */
export function checkDag(dag: Dag): void {
  const parts = isRecord(dag as unknown) ? [dag.sees, dag.seenBy, dag.order, dag.round] : [undefined];
  if (!parts.every((part) => Array.isArray(part) && part.length === dag.size)) {
    throw badArgument('The links', 'a Dag from createDag or dagOf', dag);
  }
  for (const lists of [dag.sees, dag.seenBy]) {
    lists.forEach((agents, agent) => checkIndexes(agents, dag.size, `The links of agent ${agent}`));
  }
}

export function checkIndexes(indexes: readonly number[], count: number, subject: string): void {
  if (!Array.isArray(indexes)) throw badArgument(subject, 'a list', indexes);
  for (const index of indexes) {
    if (!isIndex(index, count)) throw badArgument(subject, `whole numbers below ${count}`, index);
  }
}
