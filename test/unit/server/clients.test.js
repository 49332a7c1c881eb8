import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FrameSplitter } from '../../../src/server/node-frames.js';
import { openEditor } from './support.js';

const TEXT = 'agent "a*b" { disk d at (0, 0) radius 1 }\nagent c\nwall (5, 0) (5, 1)\n"a*b" -> c\n';
const WHOLE = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
const fixesIn = (editor, only) =>
  editor.ask('codeAction', { range: WHOLE, context: { diagnostics: [], only } });
const completions = async (editor, line, character) =>
  (await editor.ask('completion', { position: { line, character } })).items;
const snippetsAt = async (...place) =>
  (await completions(...place)).filter((item) => item.insertTextFormat === 2).map(({ label }) => label);

test('an editor that can do nothing gets plain text, flat symbols and no snippets', async () => {
  const editor = await openEditor(TEXT, { capabilities: {} });
  const hover = async (line, character) =>
    (await editor.ask('hover', { position: { line, character } })).contents;
  expect(await hover(0, 8)).toMatchObject({ kind: 'plaintext', value: expect.stringContaining('"a*b"') });
  expect((await hover(3, 7)).value).not.toMatch(/\*\*|\\|\|/);

  const symbols = await editor.ask('documentSymbol');
  expect(symbols[1]).toMatchObject({
    name: 'd',
    containerName: 'a*b',
    location: { uri: editor.document.uri },
  });
  expect(symbols.filter(({ kind, children }) => kind > 18 || children)).toEqual([]);
  expect(await snippetsAt(editor, 4, 0)).toEqual([]);
});

test('a snippet is offered where a statement starts, and never where a new name stands', async () => {
  const editor = await openEditor('cam\nagent cam\nagent a {\n  di\n  disk sec\n}');
  expect(await snippetsAt(editor, 0, 3)).toContain('camera');
  expect(await snippetsAt(editor, 3, 4)).toEqual(['disk', 'set', 'sector']);
  expect([await completions(editor, 1, 9), await completions(editor, 4, 10)]).toEqual([[], []]);
});

test('fixes are given only if they are the kind asked for', async () => {
  const editor = await openEditor('agent north\nnorth -> south');
  expect(await fixesIn(editor, ['source.organizeImports', 'quickfix.more'])).toEqual([]);
  expect(await fixesIn(editor, ['quickfix'])).not.toEqual([]);
});

test('an editor without code actions gets commands, if it can take their edits', async () => {
  const text = 'agent north, south\nnorth -> soutth';
  expect(await fixesIn(await openEditor(text, { capabilities: {} }))).toEqual([]);

  const workspace = { applyEdit: true, workspaceEdit: { documentChanges: true } };
  const editor = await openEditor(text, { capabilities: { workspace } });
  const [command] = await fixesIn(editor);
  await editor.connection.sendRequest('workspace/executeCommand', command);
  expect(editor.document.getText()).toBe('agent north, south\nnorth -> south');
});

test('a wrong length spoils only its own message, however the stream is cut', () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 90 }),
    fc.constant('Content-Length: 5\r\n\r\n'),
  );
  const wrongLength = fc.option(fc.constantFrom('', 'x', '-3', '2', '1e9', '999999'), { freq: 2 });
  const property = (messages, step) => {
    const framed = [...messages, ['last', null]].map(([said, length]) => ({
      body: JSON.stringify({ said }),
      length,
    }));
    const stream = Buffer.from(
      framed
        .map(
          ({ body, length }) => `Content-Length: ${length ?? Buffer.byteLength(body)}\r\nA: b\r\n\r\n${body}`,
        )
        .join(''),
    );
    const splitter = new FrameSplitter();
    const bodies = [];
    for (let at = 0; at < stream.length; at += step) {
      bodies.push(...splitter.push(stream.subarray(at, at + step)));
    }
    expect(bodies).toHaveLength(framed.length);
    framed.forEach(({ body, length }, index) => length === null && expect(bodies[index]).toBe(body));
  };
  const messages = fc.array(fc.tuple(text, wrongLength), { maxLength: 5 });
  fc.assert(fc.property(messages, fc.integer({ min: 1, max: 400 }), property), { seed: 3, numRuns: 300 });
});
