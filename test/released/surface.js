import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** What a build prints for these arguments. */
export async function printed(cli, args) {
  return (await promisify(execFile)(process.execPath, [cli, ...args])).stdout;
}

/** The flags in a command's help, each with whether it takes a value. */
export async function flagsOf(cli, command) {
  const help = await printed(cli, [...command.split(' '), '--help']);
  return [...help.matchAll(/^ {2}(--[\w-]+(?: <)?)/gm)].map(([, flag]) => flag.replace(' <', ' VALUE'));
}

/** A network as plain data. */
export function contentOf({ graph, ...field }) {
  const links = graph.mapEdges((_key, _attributes, from, to) => `${from} ${to}`).sort();
  return JSON.parse(JSON.stringify({ ...field, links }));
}
