import { saveExport } from '../save-export.js';
import { checkedFile, type CommandContext, runWithProgress } from './context.js';
import { pick } from './prompts.js';

const FORMATS = [
  { format: 'svg', label: 'SVG', description: 'the graph, the map and the bounds as one picture' },
  { format: 'html', label: 'HTML', description: 'a self-contained report' },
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

export async function exportFile(context: CommandContext, named: unknown): Promise<void> {
  const { document, uri, hasStrategies } = await checkedFile(context, named);
  const choice = await pick('Export', [...FORMATS, ...(hasStrategies ? STRESS_FORMATS : [])]);
  const { format } = choice;
  const withStress = STRESS_FORMATS.some((other) => other === choice);
  const content = await runWithProgress(context, 'Exporting', 'export', { uri, format, withStress });
  await saveExport(context, document.uri, format, content);
}
