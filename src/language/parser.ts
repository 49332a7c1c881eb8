import { ABANDON_FILE, ABANDON_STATEMENT, Cursor } from './cursor.js';
import type { Problems } from './diagnostics.js';
import { isShapeWord, SHAPE_WORDS } from './keywords.js';
import { AGENT_NAME, parseChain, parseClique } from './parse-links.js';
import {
  parseFail,
  parseObjective,
  parseOrigin,
  parseOverlap,
  parseRequire,
  parseVary,
} from './parse-settings.js';
import { parseImage, parseObstacle, parseRegion, parseWall, parseZone } from './parse-site.js';
import { parseStrategy } from './parse-strategy.js';
import { parseNumber, parsePoint } from './parse-values.js';
import type * as Syntax from './syntax.js';

/** The statements that declare no name, by their first word. */
const PLAIN_PARSERS: Readonly<
  Record<string, ((cursor: Cursor, start: number) => Syntax.Statement) | undefined>
> = {
  region: parseRegion,
  require: parseRequire,
  objective: parseObjective,
  origin: parseOrigin,
  wall: parseWall,
  obstacle: parseObstacle,
  zone: parseZone,
  image: parseImage,
  overlap: parseOverlap,
  vary: parseVary,
  fail: parseFail,
};

const NO_MEMBERS: readonly Syntax.MemberNode[] = [];
const MEMBER = `${SHAPE_WORDS.map((word) => `'${word}'`).join(', ')}, 'use' or '}' between an agent's braces`;

/** Never throws. A file past a limit gives an empty tree, so that nothing is built from it. */
export function parseTree(text: string, problems: Problems): Syntax.SyntaxTree {
  try {
    return new Parser(new Cursor(text, problems)).parseFile();
  } catch (error) {
    if (error !== ABANDON_FILE) throw error;
    return { statements: [], comments: [], contextualKeywords: [] };
  }
}

/** A declaration joins the tree as soon as its name is read, so a later slip leaves the name known. */
class Parser {
  private readonly statements: Syntax.Statement[] = [];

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
    const { comments, contextualKeywords } = cursor;
    return { statements: this.statements, comments, contextualKeywords };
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
    const { statementWord: word, start, span } = cursor;
    if (word === 'fixed' || isShapeWord(word)) return parseStrategy(cursor, this.statements);
    if (word === 'use') cursor.fail('syntax', span, "'use' belongs between an agent's braces.");
    if (cursor.acceptWord('agent')) return this.parseAgents(start);
    if (cursor.acceptWord('target')) return this.parseTargets(start);

    const parsePlain = word === undefined ? undefined : PLAIN_PARSERS[word];
    if (parsePlain) {
      cursor.takeWord();
      const node = parsePlain(cursor, start);
      // A statement with points has counted those.
      if (!('points' in node)) cursor.count('corners and settings', 1, span);
      this.statements.push(node);
    } else {
      this.statements.push(cursor.acceptWord('clique') ? parseClique(cursor, start) : parseChain(cursor));
    }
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
    this.cursor.count('agents', 1, name);
    this.statements.push(agent);
    if (this.cursor.acceptWord('at')) agent.position = parsePoint(this.cursor);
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
      const word = cursor.statementWord;
      if (!isShapeWord(word) && word !== 'use') {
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
    const { statementWord: word, start } = cursor;
    if (isShapeWord(word)) return parseStrategy(cursor, members);
    if (word === 'fixed') {
      cursor.fail(
        'syntax',
        cursor.span,
        'A fixed strategy belongs to no agent. Declare it outside the braces.',
      );
    }
    cursor.expectWord('use', MEMBER);
    const first = cursor.start;
    do cursor.name("a shared strategy's name");
    while (cursor.acceptListComma());
    const names = { start: first, end: cursor.previousEnd };
    cursor.count('use statements', 1, names);
    members.push({ kind: 'use', names, start, end: names.end });
  }

  private parseTargets(firstStart: number): void {
    const cursor: Cursor = this.cursor;
    let start: number | undefined = firstStart;
    do {
      const name = cursor.name("a target's name");
      const target: Syntax.TargetNode = { kind: 'target', name, start: start ?? name.start, end: name.end };
      this.cursor.count('targets', 1, name);
      this.statements.push(target);
      if (cursor.acceptWord('at')) target.position = parsePoint(cursor);
      if (cursor.acceptWord('weight')) target.weight = parseNumber(cursor, 'the weight');
      target.end = cursor.previousEnd;
      start = undefined;
    } while (cursor.acceptListComma());
  }
}
