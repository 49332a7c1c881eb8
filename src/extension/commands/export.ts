import { type PickKind, showsPicks } from '../../formats/export/formats.js';
import { saveExport } from '../save-export.js';
import { checkedFile, type CommandContext, runWithProgress } from './context.js';
import { pick } from './prompts.js';

const FORMATS = [
  { format: 'svg', label: 'SVG', description: 'the graph, the map and the bounds as one picture' },
  {
    format: 'html',
    label: 'HTML',
    description: 'a report to print, with the numbered plan and the schedule',
  },
  {
    format: 'schedule',
    label: 'Schedule',
    description: 'where each device goes and whom it hears, for a spreadsheet',
  },
  { format: 'dxf', label: 'DXF', description: 'the devices and their views, to lay over the drawing' },
  { format: 'dot', label: 'DOT', description: 'the links, for Graphviz' },
  { format: 'graphml', label: 'GraphML', description: 'the links, for networkx, Gephi or yEd' },
  { format: 'csv', label: 'CSV', description: 'the picks and their gains' },
  {
    format: 'geojson',
    label: 'GeoJSON',
    description: 'the picks and the plan on Earth, for a file with an origin',
  },
  { format: 'kml', label: 'KML', description: 'the same, for Google Earth' },
] as const;

const STRESS_FORMATS = [
  {
    format: 'svg',
    label: 'Stress test as SVG',
    description: 'the distributions, the links’ worth and how often each place is covered',
  },
  { format: 'html', label: 'Stress test as HTML', description: 'the same, in a self-contained report' },
] as const;

/** A file is often named after the table or the drawing that it was imported from, which must not be replaced. */
const NAME_SUFFIXES: Readonly<Record<string, string>> = { schedule: '-schedule', dxf: '-devices' };

type FormatItem = (typeof FORMATS)[number] | (typeof STRESS_FORMATS)[number];

const OTHER_PICKS = [
  { picks: 'optimum', label: 'The optimum', description: 'the best picks for the file as written' },
  { picks: 'defaults', label: 'The defaults', description: 'each agent’s default strategy' },
  {
    picks: 'greedy',
    label: 'The greedy run',
    description: 'the paper’s, whatever the protocol and defaults',
  },
] as const;

export async function exportFile(context: CommandContext, named: unknown): Promise<void> {
  const { document, uri, hasStrategies } = await checkedFile(context, named);
  const { item, picks } = await chooseExport(hasStrategies);
  const { format } = item;
  const withStress = STRESS_FORMATS.some((other) => other === item);
  if (picks === 'optimum') {
    context.notifier.inform(
      await runWithProgress(context, 'Finding the optimum', 'optimum', { uri, isBrief: true }),
    );
  }
  const content = await runWithProgress(context, 'Exporting', 'export', { uri, format, withStress, picks });
  const isSchedule = format === 'schedule';
  const suffix = (picks ? `-${picks}` : '') + (NAME_SUFFIXES[format] ?? '');
  await saveExport(context, document.uri, isSchedule ? 'csv' : format, content, suffix);
}

/** The picks of the file's own protocol take one step. The last item leads to the others. */
async function chooseExport(hasStrategies: boolean): Promise<{ item: FormatItem; picks?: PickKind }> {
  const others = { label: 'Other picks…', description: 'export the optimum or the defaults' };
  const item = await pick('Export', [...FORMATS, ...(hasStrategies ? [...STRESS_FORMATS, others] : [])]);
  if ('format' in item) return { item };
  const { picks, label } = await pick('Export: which picks?', OTHER_PICKS);
  const formats = FORMATS.filter(({ format }) => showsPicks(format));
  return { item: await pick(`Export ${label.toLowerCase()}`, formats), picks };
}
