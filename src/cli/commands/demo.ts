import { randomUUID } from 'node:crypto';
import { Command } from 'commander';
import type { Broker } from '../../agents/broker.js';
import { InputError } from '../../model/errors.js';
import { showName } from '../../model/names.js';
import { formatProtocol, protocolOf } from '../../model/protocol.js';
import { formatCount } from '../../text/numbers.js';
import { EXIT_BAD_INPUT, inFile, printable, printJson, printResult, showProgress } from '../io.js';
import { loadFile } from '../load.js';
import { jsonOption } from '../options.js';
import { formatTable } from '../table.js';
import { checkedBroker, timeoutOption } from './agent.js';

/** Each is a process of about 80 MB. */
const MOST_AGENTS = 64;
/** The agents must all have started before the first gives up on another. */
const TIMEOUT_SECONDS = { least: 3, perAgent: 0.5, ifNoneIsAbsent: 60 };

interface DemoFlags {
  readonly without?: string;
  readonly broker?: string;
  readonly timeout?: number;
  readonly json?: boolean;
}

interface Row {
  readonly agent: string;
  /** Absent if the process gave none. */
  readonly strategy?: string | null;
  readonly simulated: string | null;
}

export function demoCommand(): Command {
  const command = new Command('demo')
    .description('run every agent of a file as a process on this machine, and check their picks')
    .argument('<file>', 'a .subnet file; - for standard input')
    .option('--without <name>', 'do not start this agent')
    .option('--broker <url>', 'use this broker, in place of one of its own on loopback')
    .addOption(timeoutOption())
    .addOption(jsonOption());
  return command.action((file: string, flags: DemoFlags) =>
    demo(file, flags, flags.broker === undefined ? undefined : checkedBroker(command, flags.broker)),
  );
}

async function demo(file: string, flags: DemoFlags, broker?: Broker): Promise<void> {
  const { without } = flags;
  const { network, text } = await loadFile(file);
  const { agentNamed } = await import('../../agents/agent.js');
  const { simulatedPicks } = await import('../../agents/simulated.js');
  const { startAgent } = await import('../../agents/node-process.js');
  const { startLocalBroker } = await import('../../agents/node-broker.js');
  const absent = await inFile(file, () => {
    const { length } = network.agents;
    if (length === 0 || length > MOST_AGENTS) {
      throw new InputError('limit', `The demo runs 1 to ${MOST_AGENTS} agents, and the file has ${length}.`);
    }
    return without === undefined ? undefined : agentNamed(network, without);
  });
  const simulated = simulatedPicks(network, absent);
  const present = [...network.agents.keys()].filter((agent) => agent !== absent);
  const { least, perAgent, ifNoneIsAbsent } = TIMEOUT_SECONDS;
  const timeout =
    flags.timeout ?? (absent === undefined ? ifNoneIsAbsent : least + perAgent * present.length);

  const local = broker ? undefined : await startLocalBroker();
  const settings = { cli: process.argv[1], text, broker: (broker ?? local)!.url, run: randomUUID(), timeout };
  let picked = 0;
  const rowOf = async (agent: number): Promise<Row> => {
    const { name } = network.agents[agent];
    const { strategy, log } = await startAgent(name, settings, () =>
      showProgress(`${++picked} of ${present.length} agents have picked`),
    );
    showProgress('');
    for (const line of log) process.stderr.write(`${printable(line.replace(/^subnet/, () => name))}\n`);
    return { agent: name, strategy, simulated: simulated[agent] };
  };
  const rows = await Promise.all(present.map(rowOf)).finally(() => local?.close());

  const differing = rows.filter((row) => row.strategy !== row.simulated).length;
  if (differing > 0) process.exitCode = EXIT_BAD_INPUT;
  if (flags.json) return printJson({ run: settings.run, agrees: differing === 0, agents: rows });
  const team = `${formatCount(rows.length, 'agent')} under ${formatProtocol(protocolOf(network))}`;
  const setting = `${team}${without === undefined ? '' : `, without ${showName(without)},`} through ${settings.broker}`;
  const verdict =
    differing === 0
      ? 'Every pick is the simulated one.'
      : `${differing} of the picks are not the simulated ones.`;
  printResult([`${setting}:`, formatRows(rows), verdict].join('\n\n'));
}

function formatRows(rows: readonly Row[]): string {
  const shown = (strategy: Row['strategy']): string => {
    if (strategy === undefined) return '(no answer)';
    return strategy === null ? '(nothing)' : showName(strategy);
  };
  return formatTable(
    ['Agent', 'Its process picked', 'Simulated'].map((title) => ({ title })),
    rows.map(({ agent, strategy, simulated }) => [showName(agent), shown(strategy), shown(simulated)]),
  );
}
