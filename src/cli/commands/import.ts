import { Command, InvalidArgumentError, Option } from 'commander';
import { GRAPH_FORMATS } from '../../formats/graph/detect.js';
import type { DistancesOptions } from '../../formats/import-distances.js';
import type { GraphOptions } from '../../formats/import-graph.js';
import type { SitesOptions } from '../../formats/import-sites.js';
import { ImportError, type Imported, type Source } from '../../formats/source.js';
import { parseLength } from '../../formats/table/length.js';
import { DECIMAL_MARKS } from '../../formats/table/numerals.js';
import { inFile, printMessage, readText, ReportedFailure } from '../io.js';
import { wholeNumberFrom } from '../options.js';
import { deliver, withOutputFlags, type OutputFlags } from './output.js';

export function importCommand(): Command {
  return new Command('import')
    .description('make a .subnet from a graph, a table of sites or a table of distances')
    .addCommand(withOutputFlags(graphCommand()))
    .addCommand(withOutputFlags(sitesCommand()))
    .addCommand(withOutputFlags(distancesCommand()));
}

function graphCommand(): Command {
  return new Command('graph')
    .description('an agent for each node and a link for each edge')
    .argument('<file>', 'DOT, GraphML, GEXF, DIMACS, an edge list or CSV; - for standard input')
    .option('--orient', 'direct all edges along the order of the nodes, so that no cycle is left')
    .option('--ids', "name the agents by the nodes' ids, not by their labels")
    .addOption(new Option('--format <format>', 'the format, if it is not found').choices(GRAPH_FORMATS))
    .option('--from <column>', "the column of the edges' sources")
    .option('--to <column>', "the column of the edges' targets")
    .action(async (file: string, flags: GraphOptions & OutputFlags) => {
      const { importGraph } = await import('../../formats/import-graph.js');
      await runImport(file, flags, (source) => importGraph(source, flags));
    });
}

type SitesFlags = Omit<SitesOptions, 'targets'> & OutputFlags & { readonly targets?: string };

function sitesCommand(): Command {
  const command = new Command('sites')
    .description('a disk for each row of a table of positions')
    .argument('<file>', 'a table with x and y, or longitude and latitude; - for standard input')
    .addOption(radiusOption('the radius of every disk').conflicts('radiusColumn'))
    .option('--radius-column <column>', 'the column of radii')
    .option('--agent <column>', 'group the rows into agents by this column')
    .addOption(agentsOption().conflicts('agent'))
    .option('--targets <file>', 'a table of the targets to cover')
    .option('--weight <column>', "the column of the targets' weights");
  const fields = ['name', 'x', 'y', 'longitude', 'latitude'];
  for (const field of fields) command.option(`--${field} <column>`, `the column of each site's ${field}`);
  for (const field of fields) {
    command.option(`--target-${field} <column>`, `the column of each target's ${field}`);
  }

  return command.addOption(decimalOption()).action(async (file: string, flags: SitesFlags) => {
    if (file === '-' && flags.targets === '-') {
      command.error('error: only one table can come from standard input');
    }
    const { importSites } = await import('../../formats/import-sites.js');
    const targets = flags.targets === undefined ? undefined : await readSource(flags.targets);
    await runImport(file, flags, (source) => importSites(source, { ...flags, targets }));
  });
}

function distancesCommand(): Command {
  return new Command('distances')
    .description('a set strategy for each site of a table of distances')
    .argument('<file>', 'a table with a row for each site and target; - for standard input')
    .option('--site <column>', 'the column of sites')
    .option('--target <column>', 'the column of targets')
    .option('--distance <column>', 'the column of distances')
    .option('--weight <column>', "the column of the targets' weights")
    .addOption(radiusOption('the distance within which a site covers a target').makeOptionMandatory())
    .addOption(agentsOption().makeOptionMandatory())
    .addOption(decimalOption())
    .action(async (file: string, flags: DistancesOptions & OutputFlags) => {
      const { importDistances } = await import('../../formats/import-distances.js');
      await runImport(file, flags, (source) => importDistances(source, flags));
    });
}

function radiusOption(meaning: string): Option {
  return new Option('--radius <length>', `${meaning}: 500, 500m or 2km`).argParser((text) => {
    if (parseLength(text)) return text;
    throw new InvalidArgumentError('It must be a number above 0, alone or with m, km, ft or mi.');
  });
}

function agentsOption(): Option {
  return new Option('--agents <count>', 'this many agents share all sites').argParser(wholeNumberFrom(1));
}

function decimalOption(): Option {
  return new Option('--decimal <mark>', 'the decimal mark, where 1,234 is ambiguous').choices(DECIMAL_MARKS);
}

async function readSource(name: string): Promise<Source> {
  return { name, text: await inFile(name, () => readText(name)) };
}

async function runImport(
  file: string,
  flags: OutputFlags,
  convert: (source: Source) => Imported,
): Promise<void> {
  await deliver(flags, async () => {
    const source = await readSource(file);
    try {
      const { text, notes } = convert(source);
      for (const message of notes) printMessage({ severity: 'note', message, code: 'import' });
      return text;
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      const message = error.message + adviceFor(error);
      printMessage({ file: error.file, ...error.place, severity: 'error', message, code: error.code });
      throw new ReportedFailure();
    }
  });
}

function adviceFor({ remedy }: ImportError): string {
  if (!remedy) return '';
  const flag = remedy.option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return ` Pass --${flag} to ${remedy.purpose}.`;
}
