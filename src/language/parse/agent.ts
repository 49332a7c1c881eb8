import type { Cursor } from './cursor.js';
import { isShapeWord, MEMBER_WORDS } from '../keywords.js';
import { AGENT_NAME } from './links.js';
import { parseFacing, parseStrategy } from './strategy.js';
import { parsePoint } from './values.js';
import { parseRecovering } from './recovery.js';
import type { AgentNode, DefaultNode, MemberNode, Statement } from '../syntax.js';

const NO_MEMBERS: readonly MemberNode[] = [];
const MEMBER = `${MEMBER_WORDS.map((word) => `'${word}'`).join(', ')} or '}' between an agent's braces`;

/** It begins after its keyword, which stands at `start`. */
export function parseAgents(cursor: Cursor, start: number, statements: Statement[]): void {
  let agent = parseAgent(cursor, start, statements);
  while (cursor.acceptListComma()) agent = parseAgent(cursor, cursor.start, statements);
  if (!cursor.at('{') && !(cursor.at('newline') && cursor.peek().kind === '{')) return;

  cursor.skipNewlines();
  if (agent.start !== start) {
    cursor.fail('syntax', cursor.span, 'Braces follow one agent, not a list. Declare each agent apart.');
  }
  parseBody(cursor, agent);
}

/** Braces after a malformed statement. They are the agent's, if that statement declared just one. */
export function parseBodyAfterSlip(cursor: Cursor, declared: readonly Statement[]): void {
  const [first] = declared;
  const isOwner = declared.length === 1 && first.kind === 'agent' && !first.body;
  parseRecovering(cursor, () => parseBody(cursor, isOwner ? first : { end: 0, members: NO_MEMBERS }));
}

function parseAgent(cursor: Cursor, start: number, statements: Statement[]): AgentNode {
  const name = cursor.name(AGENT_NAME);
  const agent: AgentNode = { kind: 'agent', name, members: NO_MEMBERS, start, end: name.end };
  cursor.count('agents', 1, name);
  statements.push(agent);
  if (cursor.acceptWord('at')) agent.position = parsePoint(cursor);
  if (cursor.word === 'facing') {
    if (!agent.position) {
      cursor.fail('syntax', cursor.span, "A facing follows the agent's position: 'at (x, y) facing 90'.");
    }
    agent.facing = parseFacing(cursor);
  }
  agent.end = cursor.previousEnd;
  return agent;
}

function parseBody(cursor: Cursor, agent: Pick<AgentNode, 'members' | 'defaults' | 'body' | 'end'>): void {
  const opening = cursor.span;
  cursor.advance();
  const defaults: DefaultNode[] = [];
  agent.members = parseMembers(cursor, defaults);
  if (defaults.length > 0) agent.defaults = defaults;
  const closed = cursor.accept('}');
  agent.end = cursor.previousEnd;
  agent.body = { start: opening.start, end: closed ? agent.end : cursor.start };
  if (closed) return;

  const message = "This brace is never closed: add '}' after the strategies.";
  cursor.problems.error('unclosed-brace', opening, message);
  cursor.endStatementHere();
}

function parseMembers(cursor: Cursor, defaults: DefaultNode[]): MemberNode[] {
  const members: MemberNode[] = [];
  let closes: boolean | undefined;
  while (!cursor.at('}') && !cursor.at('{') && !cursor.at('end') && !cursor.problems.isFull) {
    if (cursor.accept('newline') || cursor.accept(';')) continue;
    const word = cursor.statementWord;
    if (!word || !MEMBER_WORDS.includes(word)) {
      // Either a slip between the braces, or the first statement after a missing brace.
      closes ??= cursor.peek((kind) => kind === '{' || kind === '}').kind === '}';
      if (!closes) break;
    }
    if (word === 'default') parseRecovering(cursor, () => defaults.push(parseDefault(cursor)));
    else parseRecovering(cursor, () => parseMember(cursor, word, members));
  }
  return members;
}

function parseDefault(cursor: Cursor): DefaultNode {
  const { start } = cursor;
  cursor.takeWord();
  const name = cursor.name("the name of one of this agent's strategies");
  cursor.count('corners and settings', 1, name);
  return { kind: 'default', name, start, end: name.end };
}

function parseMember(cursor: Cursor, word: string | undefined, members: MemberNode[]): void {
  if (isShapeWord(word)) return parseStrategy(cursor, members);
  const { start, span } = cursor;
  if (word === 'fixed') {
    cursor.fail('syntax', span, 'A fixed strategy belongs to no agent. Declare it outside the braces.');
  }
  cursor.expectWord('use', MEMBER);
  const first = cursor.start;
  do cursor.name("a shared strategy's name");
  while (cursor.acceptListComma());
  const names = { start: first, end: cursor.previousEnd };
  cursor.count('use statements', 1, names);
  members.push({ kind: 'use', names, start, end: names.end });
}
