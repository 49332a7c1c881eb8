import { quickBounds } from '../../src/bounds/analyse.js';
import { judgeRequirement } from '../../src/bounds/requirement.js';
import { readNetwork } from '../../src/language/read.js';
import { dagOf } from '../../src/model/dag.js';
import { hasStrategies } from '../../src/model/network.js';
import { analyseRuns } from '../../src/solve/run-analysis.js';

/** What the workers would find for a document without errors. */
export function findingsOf(document) {
  const network = readNetwork(document.text);
  const dag = dagOf(network.graph);
  const bounds = quickBounds(dag);
  const coverage = hasStrategies(network) ? analyseRuns(network) : undefined;
  return { dag, bounds, coverage, verdict: judgeRequirement(network, dag, bounds) };
}
