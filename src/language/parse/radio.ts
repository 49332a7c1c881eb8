import { RADIO_TERMS, type RadioTerm } from '../../model/radio.js';
import type { MeasuredRateNode, NumberNode, RadioNode } from '../syntax.js';
import { type Cursor, startsLink } from './cursor.js';
import { AGENT_NAME } from './links.js';
import { Scanner } from './scanner.js';
import { parseNumber, parseShare } from './values.js';

/** It begins after its keyword, which stands at `start`. An agent may be called `range`. */
export function parseRadio(cursor: Cursor, start: number): RadioNode | MeasuredRateNode {
  const isModel = termAt(cursor) && !startsLink(new Scanner(cursor.text, cursor.span.end).next());
  return isModel ? parseModel(cursor, start) : parseMeasuredRate(cursor, start);
}

export function parseLoss(cursor: Cursor): NumberNode | undefined {
  return cursor.acceptWord('loss') ? parseNumber(cursor, 'the loss in dB') : undefined;
}

function parseModel(cursor: Cursor, start: number): RadioNode {
  const terms: { [Term in RadioTerm]?: NumberNode } = {};
  for (let term = termAt(cursor); term; term = termAt(cursor)) {
    if (terms[term]) cursor.fail('duplicate', cursor.span, `This radio already has its '${term}'.`);
    cursor.takeWord();
    terms[term] = parseNumber(cursor, `'${term}'`);
  }
  const range = terms.range ?? cursor.expected("'range' and the distance at which half the messages arrive");
  return { kind: 'radio', terms: { ...terms, range }, start, end: cursor.previousEnd };
}

function parseMeasuredRate(cursor: Cursor, start: number): MeasuredRateNode {
  const from = cursor.name(`'range' or ${AGENT_NAME}`);
  cursor.expect('->', "'->' and the agent that receives");
  const to = cursor.name(AGENT_NAME);
  cursor.expectWord('fails', "'fails' and the share of messages that are lost");
  const rate = parseShare(cursor, 'a rate such as 10%');
  return { kind: 'measured-rate', from, to, rate, start, end: cursor.previousEnd };
}

function termAt({ word }: Cursor): RadioTerm | undefined {
  return RADIO_TERMS.find((term) => term === word);
}
