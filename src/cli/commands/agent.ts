import { Command, InvalidArgumentError, Option } from 'commander';
import type { Actual } from '../../agents/actual.js';
import type { RunningAgent } from '../../agents/agent.js';
import { type Broker, brokerAt } from '../../agents/broker.js';
import { InputError, messageOf } from '../../model/errors.js';
import { showName } from '../../model/names.js';
import type { Network } from '../../model/network.js';
import { inFile, printJson, printMessage, printResult, readText } from '../io.js';
import { loadFile } from '../load.js';
import { jsonOption, positiveNumber } from '../options.js';

const DEFAULT_TIMEOUT_SECONDS = 30;
const LONGEST_RUN_ID = 200;
const EXIT = { broker: 3, startedTwice: 4, differentFile: 5 };

interface AgentFlags {
  readonly broker: string;
  readonly run: string;
  readonly timeout: number;
  readonly actual?: string;
  readonly json?: boolean;
}

export function agentCommand(): Command {
  const command = new Command('agent')
    .description('run one agent of a file, which talks to the others through an MQTT broker')
    .argument('<file>', 'a .subnet file; - for standard input')
    .argument('<name>', 'the agent')
    .requiredOption('--broker <url>', 'mqtt://HOST:PORT, or mqtts:// for TLS')
    .requiredOption('--run <id>', 'the same for all agents, and new for each run', parseRunId)
    .addOption(timeoutOption().default(DEFAULT_TIMEOUT_SECONDS))
    .option('--actual <file>', 'its real strategies and the real weights, as JSON')
    .addOption(jsonOption())
    .addHelpText('after', '\nCredentials are read from SUBNET_MQTT_USERNAME and SUBNET_MQTT_PASSWORD.');
  return command.action((file: string, name: string, flags: AgentFlags) =>
    runAgent(file, name, checkedBroker(command, flags.broker), flags),
  );
}

export function timeoutOption(): Option {
  const option = new Option('--timeout <seconds>', 'how long a neighbor or the broker may stay silent');
  return option.argParser(positiveNumber);
}

/** Commander would repeat a bad value in its message, with any password that is in it. */
export function checkedBroker(command: Command, address: string): Broker {
  try {
    return brokerAt(address);
  } catch (error) {
    return command.error(`error: option '--broker <url>' is invalid. ${messageOf(error)}`);
  }
}

function parseRunId(text: string): string {
  if (text.length > 0 && text.length <= LONGEST_RUN_ID) return text;
  throw new InvalidArgumentError(`It must have 1 to ${LONGEST_RUN_ID} characters.`);
}

async function runAgent(file: string, name: string, broker: Broker, flags: AgentFlags): Promise<void> {
  const { network } = await loadFile(file);
  const agent = await loadAgent(network, name, file, flags.actual);
  const { runOverMqtt } = await import('../../agents/node-mqtt.js');
  const { SUBNET_MQTT_USERNAME: username, SUBNET_MQTT_PASSWORD: password } = process.env;
  if (password && !username) {
    throw new InputError('no-username', 'SUBNET_MQTT_PASSWORD is set, and needs SUBNET_MQTT_USERNAME too.');
  }

  const settings = { broker, username, password, run: flags.run, timeoutSeconds: flags.timeout };
  try {
    const otherFiles = await runOverMqtt(agent, settings, {
      picked(strategy, missed) {
        if (flags.json) printJson({ agent: agent.name, strategy, missed });
        else {
          printResult(`${showName(agent.name)} picks ${strategy === null ? 'nothing' : showName(strategy)}`);
        }
      },
      warned: ({ message, code }) => printMessage({ severity: 'warning', message, code }),
    });
    if (otherFiles.length > 0) process.exitCode = EXIT.differentFile;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    printMessage({ severity: 'error', message: error.message, code: error.code });
    process.exitCode = error.code === 'started-twice' ? EXIT.startedTwice : EXIT.broker;
  }
}

async function loadAgent(
  network: Network,
  name: string,
  file: string,
  actualFile?: string,
): Promise<RunningAgent> {
  const { agentNamed, createAgent } = await import('../../agents/agent.js');
  await inFile(file, () => agentNamed(network, name));
  if (actualFile === undefined) return createAgent(network, name);
  return inFile(actualFile, async () => createAgent(network, name, { actual: await readActual(actualFile) }));
}

/** `createAgent` checks its form. */
async function readActual(file: string): Promise<Actual> {
  const { jsonOf } = await import('../../formats/content/json.js');
  const content = jsonOf(await readText(file));
  if (content?.format === 'json') return content.value as Actual;
  throw new InputError('bad-actual', 'It must be a JSON object with "position", "strategies" or "weights".');
}
