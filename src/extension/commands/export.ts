import { baseNameOf } from '../convert.js';
import { askWhereToSave, writeWholeFile } from '../files.js';
import { settingsFor } from '../settings.js';
import { type CommandContext, runWithProgress, subjectFor } from './context.js';
import { answered, pick } from './prompts.js';

const FORMATS = [
  { format: 'svg', label: 'SVG', description: 'the graph, the map and the bounds as one picture' },
  { format: 'html', label: 'HTML', description: 'a self-contained report' },
  { format: 'dot', label: 'DOT', description: 'the links, for Graphviz' },
  { format: 'graphml', label: 'GraphML', description: 'the links, for networkx, Gephi or yEd' },
  { format: 'csv', label: 'CSV', description: 'the picks and their gains' },
  { format: 'geojson', label: 'GeoJSON', description: 'the picks on Earth, for a file with an origin' },
] as const;

export async function exportFile(context: CommandContext, uri: unknown): Promise<void> {
  const { document, revision } = await subjectFor(context, uri);
  const { format } = await pick('Export', FORMATS);
  const input = {
    text: revision.document.text,
    format,
    title: baseNameOf(document.uri),
    seconds: settingsFor(document).searchSeconds,
  };
  const content = await runWithProgress(context, 'Exporting', 'export', input);
  const file = await answered(askWhereToSave(document.uri, format));
  await writeWholeFile(file, content);
  context.notifier.inform(`Saved ${baseNameOf(file)}.`);
}
