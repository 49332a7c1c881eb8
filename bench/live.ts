import assert from 'node:assert/strict';
import { quickBounds } from '../src/bounds/analyse.js';
import { dagOfTopology, topologyOf } from '../src/extension/worker/protocol.js';
import { LIVE_JOBS } from '../src/extension/worker/live-jobs.js';
import { parseDocument } from '../src/language/document.js';
import { unpackCoverage } from '../src/solve/packed-coverage.js';

/** All that the extension host and its workers compute after an edit, before any search, on one thread. */
export function analyseEdit(text: string): { links: number } {
  const { field, links, hasErrors } = parseDocument(text);
  const packed = LIVE_JOBS.evaluate(text).coverage;
  const coverage = packed && unpackCoverage(packed);
  const bounds = quickBounds(dagOfTopology(topologyOf(field.agents.length, links.list)));
  assert.ok(
    !hasErrors && coverage && coverage.greedy.value >= bounds.guarantee.lower * coverage.optimum.lower,
  );
  return { links: bounds.links };
}
