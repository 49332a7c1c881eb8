import { expect, test, vi } from 'vitest';
import { CancellationTokenSource, Range } from 'vscode-languageserver';
import * as documents from '../../../src/language/document.js';
import { InputError } from '../../../src/model/errors.js';
import { asPlainText } from '../../../src/text/notification.js';
import { openEditor, URI } from './support.js';

const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 5 });
const withRadius = (radius) => `agent a { disk d at (0, 0) radius ${radius} }; agent b; a -> b`;

/** Without its link, b takes the disk that a has. */
const PAIR = `agent a { disk d at (0, 0) radius 1 }
agent b { disk d at (0, 0) radius 1; disk e at (4, 0) radius 0.5 }
a -> b
`;

async function withPreview(text, options) {
  const editor = await openEditor(text, options);
  await editor.fromPage({ type: 'ready' });
  editor.settled = async () => {
    await eventually(() => [editor.snapshot.version, editor.snapshot.searching]).toEqual([
      editor.document.version,
      false,
    ]);
    return editor.snapshot;
  };
  await editor.settled();
  return editor;
}

test('an edit is parsed once, whatever asks for it', async () => {
  const editor = await withPreview(withRadius(1));
  const parseDocument = vi.spyOn(documents, 'parseDocument');
  await editor.type(withRadius(2));
  await Promise.all([editor.hover(0, 6), editor.ask('documentSymbol'), editor.settled()]);
  await editor.task('optimum');
  expect(parseDocument).toHaveBeenCalledTimes(1);
});

test('a cancelled request for inlay hints is answered without waiting for the run', async () => {
  const editor = await openEditor(PAIR);
  const params = { textDocument: { uri: URI }, range: Range.create(0, 0, 3, 0) };
  expect(await editor.ask('inlayHint', params)).not.toEqual([]);

  editor.jobs.started.length = 0;
  editor.jobs.hangs = (job) => job === 'coverage';
  await editor.type(withRadius(2));
  const request = new CancellationTokenSource();
  const hints = editor.connection.sendRequest('textDocument/inlayHint', params, request.token);
  await eventually(() => editor.jobs.started).toContain('coverage');
  request.cancel();
  expect(await hints).toEqual([]);
});

test('moving a disk repeats and resends nothing of the links, and a comment repeats nothing', async () => {
  const editor = await withPreview(withRadius(1));
  editor.jobs.started.length = editor.toPage.length = 0;
  await editor.type(withRadius(3));
  expect((await editor.settled()).coverage.greedy.value).toBeCloseTo(9 * Math.PI);
  expect(editor.jobs.started.sort()).toEqual(['coverage', 'rivals']);
  const sent = editor.toPage.flatMap(({ changed = {} }) => Object.keys(changed));
  expect(JSON.parse(editor.snapshot.contents).strategies[0].radius).toBe(3);
  expect(sent.filter((part) => ['contents', 'topology', 'bounds', 'layout'].includes(part))).toEqual([]);

  await editor.type(`${withRadius(3)} # a note`);
  await editor.settled();
  expect(editor.jobs.started).toHaveLength(2);
});

test('the last good picture stays through an error, and takes no edit', async () => {
  const editor = await withPreview(withRadius(1));
  await editor.type(`${withRadius(1)}\nagent`);
  await eventually(() => editor.freshness.reason).toMatch(/^Line 2: /);
  expect(editor.snapshot.version).toBe(1);
  await editor.fromPage({ type: 'edit', version: 1, edit: { kind: 'removeLink', link: [0, 1] } });
  expect(editor.toPage.at(-1)).toMatchObject({
    type: 'refused',
    reason: expect.stringMatching(/has changed/),
  });
  await expect(editor.task('facts')).rejects.toMatchObject({
    data: { input: { code: 'syntax', place: { line: 2 } } },
  });
});

test('a page learns its file even if that never had a good text', async () => {
  const editor = await openEditor('agent');
  await editor.fromPage({ type: 'ready' });
  expect(editor.toPage[0]).toEqual({ type: 'document', uri: URI });
});

test('an edit from the page changes the text, unless it names what is not there', async () => {
  const editor = await withPreview('agent a, b\n');
  await editor.fromPage({ type: 'edit', version: 1, edit: { kind: 'addLink', link: [0, 9] } });
  expect(editor.toPage.at(-1).reason).toMatch(/not in the file/);
  await editor.fromPage({ type: 'edit', version: 1, edit: { kind: 'addLink', link: [0, 1] } });
  expect(editor.document.getText()).toContain('a -> b');
});

test.each([
  [null],
  ['ready'],
  [{ type: 'command', command: 'workbench.action.quit' }],
  [{ type: 'edit', version: 1, edit: { kind: 'addLink', link: [0, -1] } }],
  [{ type: 'select', version: 1, selection: { kind: 'agent', agent: '__proto__' } }],
])('the message %j is not taken from the page', async (message) => {
  const editor = await openEditor('agent a, b');
  expect(await editor.fromPage(message)).toBeNull();
  expect(editor.toPage).toEqual([]);
});

test('an optimum is found unasked, and outlives a change of links, but not one of strategies', async () => {
  // Greedy takes the middle, and its own ceiling does not show that the two ends are best.
  const text = (weight) => `target p weight 2; target q weight 2; target r weight 1; target s weight ${weight}
agent a { set middle covers p, q; set left covers p, r }
agent b { set middle covers p, q; set right covers q, s }\n`;
  const editor = await withPreview(text(1));
  const searches = () => editor.jobs.started.filter((job) => job === 'quickOptimum').length;
  expect(editor.snapshot.coverage.optimum).toMatchObject({ lower: 6, proved: true });
  expect(await editor.task('optimum')).toMatch(/^The optimum is 6\b/);

  await editor.type(`${text(1)}a -> b`);
  expect((await editor.settled()).coverage.optimum).toMatchObject({ lower: 6, proved: true });
  expect(searches()).toBe(1);
  await editor.type(text(1.5));
  expect((await editor.settled()).coverage.optimum).toMatchObject({ lower: 6.5, proved: true });
});

test('a stress test runs only when asked for, and its worth stays in the hover until the network changes', async () => {
  const editor = await withPreview(PAIR);
  expect(editor.jobs.started).not.toContain('stress');
  expect(await editor.task('stress')).toContain('3.927');
  expect(editor.snapshot.stress.links[0].worth).toBeCloseTo(Math.PI / 4);
  expect(await editor.hover(2, 3)).toContain('worth 0.7854');

  await editor.type(`${PAIR}fail links 50%`);
  expect((await editor.settled()).stress).toBeUndefined();
  expect(await editor.hover(2, 3)).not.toContain('worth 0.');
  await editor.fromPage({ type: 'want', extras: ['stress'] });
  await eventually(() => editor.snapshot.stress?.links[0].worth).toBeCloseTo(Math.PI / 8, 1);
});

test('a cancelled stress test does not start again by itself, and does when asked', async () => {
  const editor = await withPreview(PAIR);
  const source = new CancellationTokenSource();
  editor.jobs.hangs = (job) => job === 'stress';
  await editor.fromPage({ type: 'want', extras: ['stress'] });
  const cancelled = editor.task('stress', {}, source.token);
  await editor.task('facts');
  source.cancel();
  await expect(cancelled).rejects.toThrow();
  expect(editor.snapshot.stressFailure).toMatch(/cancelled/);

  editor.jobs.hangs = () => false;
  expect(await editor.task('stress')).toContain('3.927');
  expect(editor.snapshot.stressFailure).toBeUndefined();
});

test('the quick fix of a local requirement adds links until the status shows it met', async () => {
  const editor = await openEditor(`require local guarantee 1/2\n${PAIR.replace('a -> b', 'agent c, far')}`);
  await eventually(editor.codes).toContain('local-requirement-not-shown');
  const { range } = editor.diagnostics.find(({ code }) => code === 'local-requirement-not-shown');
  const [{ command }] = await editor.ask('codeAction', { range, context: { diagnostics: [] } });
  await editor.connection.sendRequest('workspace/executeCommand', command);
  expect(editor.document.getText().match(/->/g)).toHaveLength(1);
  await eventually(() => editor.status.headline).toContain('1/2 for these strategies');
  expect(editor.codes()).toEqual([]);
});

test('a worker that crashes is replaced, and that is said once', async () => {
  const editor = await withPreview(withRadius(1));
  for (const radius of [2, 3]) {
    const fates = [true];
    editor.jobs.crashes = (job) => job === 'coverage' && fates.pop();
    await editor.type(withRadius(radius));
    expect((await editor.settled()).coverage.greedy.value).toBeCloseTo(radius * radius * Math.PI);
  }
  expect(editor.messages).toEqual([expect.stringMatching(/A worker stopped \(out of memory\)/)]);
});

test('an image is read once, is a warning while it is missing, and is read again when it changes', async () => {
  const readImage = vi.fn().mockRejectedValue(new InputError('image-missing', 'It is not there.'));
  const text = (radius) => `image "plan.svg" rect (0, 0) (1, 1)\n${withRadius(radius)}`;
  const editor = await withPreview(text(1), { readImage });
  await editor.type(text(2));
  await eventually(editor.codes).toEqual(['image-missing']);
  expect(editor.document.getText(editor.diagnostics[0].range)).toBe('"plan.svg"');
  expect(readImage.mock.calls).toEqual([[URI, 'plan.svg']]);

  readImage.mockResolvedValue(new TextEncoder().encode('<svg xmlns="http://www.w3.org/2000/svg"/>'));
  await editor.connection.sendNotification('subnet/imageChanged', { uri: URI });
  await eventually(() => editor.snapshot.image).toMatch(/^data:image\/svg\+xml/);
  expect(editor.codes()).toEqual([]);
  expect(new TextDecoder().decode(await editor.task('export', { format: 'svg' }))).toContain(
    editor.snapshot.image,
  );
});

test('an export shows the optimum on request', async () => {
  const editor = await withPreview(
    'agent a { disk mid at (0, 0) radius 2; disk side at (9, 0) radius 1 }\nagent b { disk mid at (0, 0) radius 2 }',
  );
  const schedule = async (picks) =>
    new TextDecoder().decode(await editor.task('export', { format: 'schedule', picks }));
  expect(await schedule()).toContain('1,a,mid');
  expect(await editor.task('optimum', { isBrief: true })).toContain('The optimum is 15.71');
  expect(await schedule('optimum')).toContain('1,a,side');
});

test('the address of an image on a network is never passed on to be read', async () => {
  const readImage = vi.fn();
  const editor = await withPreview('image "https://example.invalid/a.png" rect (0, 0) (1, 1)\nagent a', {
    readImage,
  });
  expect(editor.codes()).toEqual(['image-path']);
  expect(readImage).not.toHaveBeenCalled();
});

test.each([
  [{}, ['inside-obstacle']],
  [{ hints: { insideObstacle: false } }, []],
])('with the settings %j the hints are %j', async (settings, codes) => {
  const editor = await withPreview('obstacle rect (0, 0) (4, 4)\nagent a { disk d at (2, 2) radius 9 }', {
    settings,
  });
  expect(editor.codes()).toEqual(codes);
});

test('a name cannot put a link in a notification', () => {
  expect(asPlainText('Unknown agent "[x](command:y)".')).not.toContain('](');
});
