import { Command, Option } from 'commander';
import {
  isWitnessFinal,
  WITNESS_BOUNDS,
  type WitnessBound,
  witnessHeader,
  witnessNetwork,
} from '../../bounds/witness.js';
import { printNetwork } from '../../language/print/network.js';
import { workingLinksOf } from '../../radio/library.js';
import { inFile, printResult } from '../io.js';
import { loadFile } from '../load.js';
import { timeLimitOption } from '../options.js';
import { BOUNDS_SECONDS, searchWithProgress } from '../guarantee.js';
import { secondsLeft } from '../time-limit.js';

export function witnessCommand(): Command {
  const bound = new Option('--bound <id>', 'the upper bound to attain').choices(WITNESS_BOUNDS);
  return new Command('witness')
    .description('a .subnet file on the same links on which greedy does as badly as an upper bound says')
    .argument('<file>', 'a .subnet file, or - for standard input')
    .addOption(bound.default('independence'))
    .addOption(timeLimitOption(BOUNDS_SECONDS))
    .action(printWitness);
}

async function printWitness(
  file: string,
  options: { bound: WitnessBound; timeLimit: number },
): Promise<void> {
  const { bound, timeLimit } = options;
  const { network } = await loadFile(file);
  const report = await searchWithProgress(workingLinksOf(network), secondsLeft(timeLimit), (now) =>
    isWitnessFinal(now, bound),
  );
  const header = witnessHeader(report, bound);
  printResult(await inFile(file, () => printNetwork(witnessNetwork(network, report, bound), { header })));
}
