import { ABANDON_FILE, Cursor } from './cursor.js';
import type { Problems } from '../diagnostics.js';
import { isShapeWord } from '../keywords.js';
import { parseAgents, parseBodyAfterSlip } from './agent.js';
import { parseChain, parseClique } from './links.js';
import { parseRadio } from './radio.js';
import {
  parseFail,
  parseObjective,
  parseOrigin,
  parseOverlap,
  parseProtocol,
  parseRequire,
  parseUnit,
  parseVary,
} from './settings.js';
import { parseImage, parseObstacle, parseRegion, parseWall, parseZone } from './plan.js';
import { parseStrategy } from './strategy.js';
import { parseNumber, parsePoint } from './values.js';
import { parseRecovering } from './recovery.js';
import type { Statement, SyntaxTree, TargetNode } from '../syntax.js';

/** The statements that declare no name, by their first word. */
const PLAIN_PARSERS: Readonly<Record<string, ((cursor: Cursor, start: number) => Statement) | undefined>> = {
  region: parseRegion,
  require: parseRequire,
  objective: parseObjective,
  origin: parseOrigin,
  unit: parseUnit,
  wall: parseWall,
  obstacle: parseObstacle,
  zone: parseZone,
  image: parseImage,
  overlap: parseOverlap,
  vary: parseVary,
  fail: parseFail,
  radio: parseRadio,
  protocol: parseProtocol,
};

/** Never throws. A file past a limit gives an empty tree, so that nothing is built from it. */
export function parseTree(text: string, problems: Problems): SyntaxTree {
  try {
    return parseFile(new Cursor(text, problems));
  } catch (error) {
    if (error !== ABANDON_FILE) throw error;
    return { statements: [], comments: [], contextualKeywords: [] };
  }
}

/** A declaration joins the tree as soon as its name is read, so a later slip leaves the name known. */
function parseFile(cursor: Cursor): SyntaxTree {
  const statements: Statement[] = [];
  while (!cursor.at('end')) {
    if (cursor.problems.isFull) throw ABANDON_FILE;
    if (cursor.accept('newline') || cursor.accept(';')) continue;
    if (cursor.at('}')) {
      cursor.problems.error('syntax', cursor.span, "This '}' closes nothing.");
      cursor.advance();
      continue;
    }
    const earlier = statements.length;
    parseRecovering(cursor, () => parseStatement(cursor, statements));
    // Only a malformed statement stops before a brace.
    if (cursor.at('{')) parseBodyAfterSlip(cursor, statements.slice(earlier));
  }
  const { comments, contextualKeywords } = cursor;
  return { statements, comments, contextualKeywords };
}

function parseStatement(cursor: Cursor, statements: Statement[]): void {
  const { statementWord: word, start, span } = cursor;
  if (word === 'fixed' || isShapeWord(word)) return parseStrategy(cursor, statements);
  if (word === 'use' || word === 'default') {
    cursor.fail('syntax', span, `'${word}' belongs between an agent's braces.`);
  }
  if (cursor.acceptWord('agent')) return parseAgents(cursor, start, statements);
  if (cursor.acceptWord('target')) return parseTargets(cursor, start, statements);

  const parsePlain = word && PLAIN_PARSERS[word];
  if (parsePlain) {
    cursor.takeWord();
    const node = parsePlain(cursor, start);
    // A statement with points has counted those.
    if (!('points' in node)) cursor.count('corners and settings', 1, span);
    statements.push(node);
  } else {
    statements.push(cursor.acceptWord('clique') ? parseClique(cursor, start) : parseChain(cursor));
  }
}

function parseTargets(cursor: Cursor, firstStart: number, statements: Statement[]): void {
  let start: number | undefined = firstStart;
  do {
    const name = cursor.name("a target's name");
    const target: TargetNode = { kind: 'target', name, start: start ?? name.start, end: name.end };
    cursor.count('targets', 1, name);
    statements.push(target);
    if (cursor.acceptWord('at')) target.position = parsePoint(cursor);
    if (cursor.acceptWord('weight')) target.weight = parseNumber(cursor, 'the weight');
    target.end = cursor.previousEnd;
    start = undefined;
  } while (cursor.acceptListComma());
}
