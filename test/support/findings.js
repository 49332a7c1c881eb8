import { quickBounds } from '../../src/bounds/analyse.js';
import { judgeRequirement } from '../../src/bounds/requirement.js';
import { readNetwork } from '../../src/language/read.js';
import { dagOf } from '../../src/model/dag.js';
import { hasStrategies } from '../../src/model/network.js';
import { analyseCoverage } from '../../src/solve/coverage.js';

/** What the workers would find for a document without errors. */
export function findingsOf(document) {
  const network = readNetwork(document.text);
  const dag = dagOf(network.graph);
  const bounds = quickBounds(dag);
  const coverage = hasStrategies(network) ? analyseCoverage(network) : undefined;
  return { dag, bounds, coverage, verdict: judgeRequirement(network, dag, bounds) };
}
