import { ABANDON_STATEMENT, type Cursor } from './cursor.js';

/** Reads one statement. After a slip it skips to the statement's end, or to a brace that opens. */
export function parseRecovering(cursor: Cursor, parse: () => void): void {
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
