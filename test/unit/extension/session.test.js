import path from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { hasCoverage, hasFirstBounds, Session } from '../../../src/extension/analysis/session.js';
import { Slot } from '../../../src/extension/analysis/slot.js';
import { asPlainText } from '../../../src/text/notification.js';
import { differenceOf, standingOf } from '../../../src/extension/preview/snapshot.js';
import { WorkerCrash, WorkerPool } from '../../../src/extension/worker/pool.js';
import { parseDocument } from '../../../src/language/document.js';
import { textEditsFor } from '../../../src/preview/edits.js';
import { validateMessage } from '../../../src/preview/from-page.js';

const pool = new WorkerPool(path.resolve('dist/worker.mjs'));
const unruly = new WorkerPool(path.resolve('test/support/unruly-worker.js'));
const unending = { signal: new AbortController().signal };
afterAll(() => [pool, unruly].forEach((workers) => workers.dispose()));

function sessionOn(first) {
  const source = { version: 1, text: first, getText: () => source.text };
  const session = new Session(source, { pool, searchSeconds: () => 60, changed() {}, failed: expect.fail });
  const type = (text) => {
    Object.assign(source, { version: source.version + 1, text });
    session.textChanged();
  };
  const settled = async () =>
    session.waitFor(
      await session.parsed(),
      (now) => hasCoverage(now) && hasFirstBounds(now) && !now.bounds.isRunning,
    );
  return { session, type, settled };
}

const withRadius = (radius) => `agent a { disk d at (0, 0) radius ${radius} }; agent b; a -> b`;

test('no result of an older text is given out, and moving a disk keeps the bounds', async () => {
  const { session, type, settled } = sessionOn(withRadius(1));
  await settled();
  const { bounds } = session.findings;
  const first = standingOf(session, {}).snapshot;

  type(withRadius(2));
  expect(session.findings).toEqual({});
  expect(standingOf(session, {})).toEqual({ freshness: { kind: 'updating' } });
  await session.parsed();
  expect(session.findings.coverage).toBeUndefined();
  type(withRadius(3));
  await settled();
  expect(session.findings.coverage.greedy.value).toBeCloseTo(9 * Math.PI);
  expect(session.findings.bounds).toBe(bounds);
  expect(Object.keys(differenceOf(first, standingOf(session, {}).snapshot).changed).sort()).toEqual([
    'coverage',
    'text',
    'version',
  ]);

  type('agent a, b, c');
  await settled();
  expect(session.findings.bounds.guarantee.lower).toBeCloseTo(1 / 3);
  session.dispose();
});

test('an optimum outlives a change of links, but not one of strategies', async () => {
  const { session, type, settled } = sessionOn(withRadius(1));
  await settled();
  const optimum = await pool.run('optimum', withRadius(1), unending);
  session.recordOptimum(session.outcomes.evaluation.value.fieldKey, optimum);

  type(withRadius(1).replace('a -> b', ''));
  await settled();
  expect(session.findings.coverage.optimum).toBe(optimum);
  type(withRadius(2));
  await settled();
  expect(session.findings.coverage.optimum.lower).toBeCloseTo(4 * Math.PI);
  session.dispose();
});

test('a fault in the input crosses from the worker with its code and place', async () => {
  await expect(pool.run('evaluate', '\nagent', unending)).rejects.toMatchObject({
    name: 'InputError',
    code: 'syntax',
    place: { line: 2 },
  });
});

test('a job that never ends is terminated, and the next one runs', async () => {
  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error('dropped'));
  await expect(unruly.run('evaluate', 'spin', { signal: controller.signal, onProgress })).rejects.toThrow(
    'dropped',
  );
  expect(await unruly.run('evaluate', 'echo', unending)).toBe('echo');
});

test('a crashed worker is reported and restarted', async () => {
  const failed = vi.fn();
  const slot = new Slot({ changed() {}, failed });
  const inputs = ['crash', 'echo'];
  slot.ensure('key', (options) => unruly.run('evaluate', inputs.shift(), options));
  await expect.poll(() => slot.get('key').value, { timeout: 60_000 }).toBe('echo');
  expect(failed.mock.calls).toEqual([[expect.any(WorkerCrash)]]);
});

test.each([
  [null],
  ['ready'],
  [{ type: 'command', command: 'workbench.action.quit' }],
  [{ type: 'edit', version: 1, edit: { kind: 'addLink', link: [0, -1] } }],
  [
    {
      type: 'edit',
      version: 1,
      edit: { kind: 'disk', strategy: 0, disk: { center: { x: NaN, y: 0 }, radius: 1 } },
    },
  ],
  [{ type: 'select', version: 1, selection: { kind: 'agent', agent: '__proto__' } }],
])('the message %j is not taken from the page', (message) => {
  expect(validateMessage(message)).toBeUndefined();
});

test('a well-formed edit of something that is not there is refused', () => {
  const { edit } = validateMessage({ type: 'edit', version: 1, edit: { kind: 'addLink', link: [0, 9] } });
  expect(() => textEditsFor(parseDocument('agent a'), edit)).toThrow(/not in the file/);
});

test('a name cannot put a link in a notification', () => {
  expect(asPlainText('Unknown agent "[x](command:y)".')).not.toContain('](');
});
