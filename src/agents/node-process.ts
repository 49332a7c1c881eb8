import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text as textOf } from 'node:stream/consumers';

export interface ProcessSettings {
  /** The script of the `subnet` command. */
  readonly cli: string;
  /** Of the .subnet file. */
  readonly text: string;
  readonly broker: string;
  readonly run: string;
  readonly timeout: number;
  readonly nodeFlags?: readonly string[];
}

export interface ProcessResult {
  /** Absent if it ended without a pick. */
  readonly strategy?: string | null;
  /** What it said of the run. What it says of the file is left out, as every agent says the same. */
  readonly log: readonly string[];
}

/** Runs `subnet agent` in a process of its own, to its end. */
export async function startAgent(
  name: string,
  settings: ProcessSettings,
  onPick: () => void,
): Promise<ProcessResult> {
  const { cli, text, broker, run, timeout, nodeFlags = [] } = settings;
  const flags = [`--broker=${broker}`, `--run=${run}`, `--timeout=${timeout}`, '--json'];
  const child = spawn(process.execPath, [...nodeFlags, cli, 'agent', ...flags, '--', '-', name]);
  // A process that ends before it has read the file says why on its own.
  child.stdin.on('error', () => {}).end(text);
  child.stdout.once('readable', onPick);
  const [output, errors] = await Promise.all([
    textOf(child.stdout),
    textOf(child.stderr),
    once(child, 'close'),
  ]);
  const log = errors.split('\n').filter((line) => line !== '' && !line.startsWith('<stdin>'));
  return { strategy: output ? (JSON.parse(output) as ProcessResult).strategy : undefined, log };
}
