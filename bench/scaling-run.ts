// One size in a process of its own, so that its peak memory is its own. The file comes on standard input.
import fs from 'node:fs';
import { fieldText } from './fields.js';
import { analyseEdit } from './live.js';
import { medianTime } from './measure.js';

async function measure(): Promise<void> {
  const warmUp = fieldText(50, 3);
  await medianTime(() => analyseEdit(warmUp), 50);

  const text = fs.readFileSync(0, 'utf8');
  analyseEdit(text);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  console.log(JSON.stringify({ milliseconds: await medianTime(() => analyseEdit(text), 5), megabytes }));
}

void measure();
