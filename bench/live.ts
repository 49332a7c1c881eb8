import assert from 'node:assert/strict';
import { quickBounds } from '../src/bounds/analyse.js';
import { createDag } from '../src/model/dag.js';
import { unpackLinks } from '../src/preview/packed-network.js';
import { parseRevision } from '../src/server/analysis/revision.js';
import { LIVE_JOBS } from '../src/server/worker/live-jobs.js';
import { unpackAnalysis } from '../src/solve/packed-analysis.js';

/** All that the server and its workers compute after an edit, before any search, on one thread. */
export function analyseEdit(text: string): { links: number } {
  const { network } = parseRevision(text, 1);
  assert.ok(network);
  const coverage = unpackAnalysis(LIVE_JOBS.coverage(network));
  const bounds = quickBounds(createDag(network.topology.size, unpackLinks(network.topology)));
  assert.ok(coverage.greedy.value >= bounds.guarantee.lower * coverage.optimum.lower);
  return { links: bounds.links };
}
