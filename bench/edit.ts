import { fieldText } from './fields.js';
import { analyseEdit } from './live.js';
import { type Benchmark, medianTime } from './measure.js';

const FRAME_MS = 16;

export const editBenchmark: Benchmark = async () => {
  const text = fieldText(50, 12);
  const milliseconds = await medianTime(() => analyseEdit(text), 101, 30);
  return [
    {
      work: `From an edit to diagnostics, greedy and first bounds; 50 agents, ${analyseEdit(text).links} links`,
      measured: `${milliseconds.toFixed(1)} ms`,
      target: `within ${FRAME_MS} ms`,
      met: milliseconds <= FRAME_MS,
    },
  ];
};
