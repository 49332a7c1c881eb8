import { LIMITS } from '../../model/limits.js';
import type { Cursor } from './cursor.js';
import { nearestKeyword } from '../nearest.js';
import { parseShare } from './values.js';
import type { ChainNode, CliqueNode, LinkNode, NameNode } from '../syntax.js';

export const AGENT_NAME = "an agent's name";

/** It begins after its keyword, which stands at `start`. */
export function parseClique(cursor: Cursor, start: number): CliqueNode {
  const names = parseAgentNames(cursor, AGENT_NAME);
  const clique: CliqueNode = { kind: 'clique', names, start, end: cursor.previousEnd };
  cursor.count('links', Math.max(1, (names.length * (names.length - 1)) / 2), clique);
  return withRate(cursor, clique);
}

export function parseChain(cursor: Cursor): ChainNode {
  const { start } = cursor;
  const groups = [parseAgentNames(cursor, 'a statement')];
  if (!cursor.at('->')) failWithoutArrow(cursor, groups[0]);
  while (cursor.accept('->')) {
    const seen = groups[groups.length - 1];
    const viewers = parseAgentNames(cursor, AGENT_NAME);
    cursor.count('links', seen.length * viewers.length, { start, end: cursor.previousEnd });
    groups.push(viewers);
  }
  // A copy has no spare room, which in an array this short is most of its size.
  return withRate(cursor, { kind: 'chain', groups: groups.slice(), start, end: cursor.previousEnd });
}

function withRate<Node extends LinkNode>(cursor: Cursor, node: Node): Node {
  if (!cursor.acceptWord('fails')) return node;
  node.rate = parseShare(cursor, 'a rate such as 10%');
  node.end = cursor.previousEnd;
  return node;
}

function failWithoutArrow(cursor: Cursor, [first, ...others]: readonly NameNode[]): never {
  const meant = others.length === 0 ? nearestKeyword(first.text) : undefined;
  if (meant) cursor.fail('syntax', first, `No statement starts with ${first.text}. Did you mean '${meant}'?`);
  cursor.expected("'->' and the agent that hears");
}

function parseAgentNames(cursor: Cursor, what: string): NameNode[] {
  const names = [cursor.name(what)];
  while (cursor.acceptListComma()) {
    names.push(cursor.name(AGENT_NAME));
    // Each name stands for a link at least, so a list this long need not be read to its end.
    if (names.length > LIMITS.links) cursor.count('links', names.length, names[0]);
  }
  return names;
}
