import { type Limited, limitMessage, LIMITS } from '../model/limits.js';
import { ABANDON_STATEMENT, Cursor } from './cursor.js';
import type { Problems } from './diagnostics.js';
import { nearestKeyword } from './nearest.js';
import { parseObjective, parseOrigin, parseRegion, parseRequire } from './parse-settings.js';
import { parseNumber, parsePoint } from './parse-values.js';
import type * as Syntax from './syntax.js';

const SETTING_PARSERS = {
  region: parseRegion,
  require: parseRequire,
  objective: parseObjective,
  origin: parseOrigin,
} as const;

const ABANDON_FILE = new Error('The file is past a limit.');
const NO_MEMBERS: readonly Syntax.MemberNode[] = [];
const AGENT_NAME = "an agent's name";

/** Never throws. A file past a limit gives an empty tree, so that nothing is built from it. */
export function parseTree(text: string, problems: Problems): Syntax.SyntaxTree {
  try {
    return new Parser(new Cursor(text, problems)).parseFile();
  } catch (error) {
    if (error !== ABANDON_FILE) throw error;
    return { statements: [], comments: [] };
  }
}

/** A declaration joins the tree as soon as its name is read, so a later slip leaves the name known. */
class Parser {
  private readonly statements: Syntax.Statement[] = [];
  private readonly counts = new Map<Limited, number>();

  constructor(private readonly cursor: Cursor) {}

  parseFile(): Syntax.SyntaxTree {
    const cursor: Cursor = this.cursor;
    while (!cursor.at('end')) {
      if (cursor.problems.isFull) throw ABANDON_FILE;
      if (cursor.accept('newline') || cursor.accept(';')) continue;
      if (cursor.at('}')) {
        cursor.problems.error('syntax', cursor.span, "This '}' closes nothing.");
        cursor.advance();
        continue;
      }
      const declared = this.statements.length;
      this.recovering(() => this.parseStatement());
      // Only a malformed statement stops before a brace.
      if (cursor.at('{')) this.parseBodyAfterSlip(this.statements[declared]);
    }
    return { statements: this.statements, comments: cursor.comments };
  }

  private recovering(parse: () => void): void {
    const cursor: Cursor = this.cursor;
    try {
      parse();
      if (!cursor.atStatementEnd()) cursor.expected('the end of the statement');
    } catch (error) {
      if (error !== ABANDON_STATEMENT) throw error;
      while (!cursor.atStatementEnd() && !cursor.at('{')) {
        if (!cursor.acceptListComma()) cursor.advance();
      }
    }
  }

  private parseStatement(): void {
    const cursor: Cursor = this.cursor;
    const { keyword, start, span } = cursor;
    if (keyword === 'disk' || keyword === 'set') return this.parseStrategy(this.statements);
    if (keyword === 'use') cursor.fail('syntax', span, "'use' belongs between an agent's braces.");
    if (cursor.acceptKeyword('agent')) return this.parseAgents(start);
    if (cursor.acceptKeyword('target')) return this.parseTargets(start);
    if (cursor.acceptKeyword('clique')) return this.parseClique(start);
    if (keyword && keyword in SETTING_PARSERS) {
      cursor.advance();
      const countOne = (): void => this.count('corners and settings', 1, span);
      countOne();
      this.statements.push(SETTING_PARSERS[keyword as keyof typeof SETTING_PARSERS](cursor, start, countOne));
      return;
    }
    this.parseChain();
  }

  private parseAgents(start: number): void {
    const cursor: Cursor = this.cursor;
    let agent = this.parseAgent(start);
    while (cursor.acceptListComma()) agent = this.parseAgent(cursor.start);
    if (!cursor.at('{') && !(cursor.at('newline') && cursor.peek().kind === '{')) return;

    cursor.skipNewlines();
    if (agent.start !== start) {
      cursor.fail('syntax', cursor.span, 'Braces follow one agent, not a list. Declare each agent apart.');
    }
    this.parseBody(agent);
  }

  private parseAgent(start: number): Syntax.AgentNode {
    const name = this.cursor.name(AGENT_NAME);
    const agent: Syntax.AgentNode = { kind: 'agent', name, members: NO_MEMBERS, start, end: name.end };
    this.count('agents', 1, name);
    this.statements.push(agent);
    if (this.cursor.acceptKeyword('at')) agent.position = parsePoint(this.cursor);
    agent.end = this.cursor.previousEnd;
    return agent;
  }

  private parseBodyAfterSlip(declared: Syntax.Statement | undefined): void {
    const isOwner = declared?.kind === 'agent' && !declared.body && declared === this.statements.at(-1);
    this.recovering(() => this.parseBody(isOwner ? declared : { end: 0, members: NO_MEMBERS }));
  }

  private parseBody(agent: Pick<Syntax.AgentNode, 'members' | 'body' | 'end'>): void {
    const cursor: Cursor = this.cursor;
    const opening = cursor.span;
    cursor.advance();
    agent.members = this.parseMembers();
    const closed = cursor.accept('}');
    agent.end = cursor.previousEnd;
    agent.body = { start: opening.start, end: closed ? agent.end : cursor.start };
    if (closed) return;

    cursor.problems.error(
      'unclosed-brace',
      opening,
      "This brace is never closed: add '}' after the strategies.",
    );
    cursor.endStatementHere();
  }

  private parseMembers(): Syntax.MemberNode[] {
    const cursor: Cursor = this.cursor;
    const members: Syntax.MemberNode[] = [];
    let closes: boolean | undefined;
    while (!cursor.at('}') && !cursor.at('{') && !cursor.at('end') && !cursor.problems.isFull) {
      if (cursor.accept('newline') || cursor.accept(';')) continue;
      const { keyword } = cursor;
      if (keyword !== 'disk' && keyword !== 'set' && keyword !== 'use') {
        // Either a slip between the braces, or the first statement after a missing brace.
        closes ??= cursor.peek((kind) => kind === '{' || kind === '}').kind === '}';
        if (!closes) break;
      }
      this.recovering(() => this.parseMember(members));
    }
    return members;
  }

  private parseMember(members: Syntax.MemberNode[]): void {
    const cursor: Cursor = this.cursor;
    const { keyword, start } = cursor;
    if (keyword === 'disk' || keyword === 'set') return this.parseStrategy(members);
    cursor.expectKeyword('use', "'disk', 'set', 'use' or '}' between an agent's braces");
    const names = this.parseNameList("a shared strategy's name");
    this.count('use statements', 1, names);
    members.push({ kind: 'use', names, start, end: names.end });
  }

  private parseStrategy(siblings: { push(node: Syntax.StrategyNode): void }): void {
    const cursor: Cursor = this.cursor;
    const { start } = cursor;
    const kind = cursor.keyword === 'disk' ? 'disk' : 'set';
    cursor.advance();
    const name = cursor.name(`a name for the ${kind}`);
    const node: Syntax.StrategyNode = { kind, name, start, end: name.end };
    this.count('strategies', 1, name);
    siblings.push(node);

    if (node.kind === 'disk') {
      cursor.expectKeyword('at', "'at' and the disk's centre");
      node.center = parsePoint(cursor);
      cursor.expectKeyword('radius', "'radius' and the disk's radius");
      node.radius = parseNumber(cursor, 'the radius');
    } else if (cursor.acceptKeyword('covers')) {
      node.covers = this.parseNameList("a target's name");
    }
    node.end = cursor.previousEnd;
  }

  private parseTargets(firstStart: number): void {
    const cursor: Cursor = this.cursor;
    let start: number | undefined = firstStart;
    do {
      const name = cursor.name("a target's name");
      const target: Syntax.TargetNode = { kind: 'target', name, start: start ?? name.start, end: name.end };
      this.count('targets', 1, name);
      this.statements.push(target);
      if (cursor.acceptKeyword('at')) target.position = parsePoint(cursor);
      if (cursor.acceptKeyword('weight')) target.weight = parseNumber(cursor, 'the weight');
      target.end = cursor.previousEnd;
      start = undefined;
    } while (cursor.acceptListComma());
  }

  private parseClique(start: number): void {
    const names = this.parseAgentNames(AGENT_NAME);
    const clique: Syntax.CliqueNode = { kind: 'clique', names, start, end: this.cursor.previousEnd };
    this.count('links', Math.max(1, (names.length * (names.length - 1)) / 2), clique);
    this.statements.push(clique);
  }

  private parseChain(): void {
    const cursor: Cursor = this.cursor;
    const { start } = cursor;
    const groups = [this.parseAgentNames('a statement')];
    if (!cursor.at('->')) this.failWithoutArrow(groups[0]);
    while (cursor.accept('->')) {
      const seen = groups[groups.length - 1];
      const viewers = this.parseAgentNames(AGENT_NAME);
      this.count('links', seen.length * viewers.length, { start, end: cursor.previousEnd });
      groups.push(viewers);
    }
    // A copy has no spare room, which in an array this short is most of its size.
    this.statements.push({ kind: 'chain', groups: groups.slice(), start, end: cursor.previousEnd });
  }

  private failWithoutArrow([first, ...others]: readonly Syntax.NameNode[]): never {
    const meant = others.length === 0 ? nearestKeyword(first.text) : undefined;
    if (meant) {
      this.cursor.fail('syntax', first, `No statement starts with ${first.text}. Did you mean '${meant}'?`);
    }
    this.cursor.expected("'->' and the agent that sees");
  }

  private parseAgentNames(what: string): Syntax.NameNode[] {
    const names = [this.cursor.name(what)];
    while (this.cursor.acceptListComma()) {
      names.push(this.cursor.name(AGENT_NAME));
      // Each name stands for a link at least, so a list this long need not be read to its end.
      if (names.length > LIMITS.links) this.count('links', names.length, names[0]);
    }
    return names;
  }

  private parseNameList(what: string): Syntax.NameList {
    const { start } = this.cursor.name(what);
    while (this.cursor.acceptListComma()) this.cursor.name(what);
    return { start, end: this.cursor.previousEnd };
  }

  private count(what: Limited, more: number, span: Syntax.Span): void {
    const count = (this.counts.get(what) ?? 0) + more;
    this.counts.set(what, count);
    if (count <= LIMITS[what]) return;
    this.cursor.problems.error('limit', span, limitMessage(what));
    throw ABANDON_FILE;
  }
}
