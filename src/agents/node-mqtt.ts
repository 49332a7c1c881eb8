import { randomBytes } from 'node:crypto';
import type { Socket } from 'node:net';
import mqtt, { type IClientOptions } from 'mqtt';
import { InputError } from '../model/errors.js';
import { showName } from '../model/names.js';
import { formatCount } from '../text/numbers.js';
import type { RunningAgent } from './agent.js';
import { BrokerRun, type Ending, type RunListener } from './broker-run.js';
import type { Broker } from './broker.js';

const TICK_MS = 50;
const RECONNECT_MS = 250;
const LONGEST_GOODBYE_MS = 1000;
/** The answers to a connection that another try cannot change: a bad user name or password, and no right. */
const REFUSALS = [4, 5];
const BAD_CERTIFICATE = /CERT|UNABLE_TO_(GET|VERIFY)|^ERR_TLS/;

export interface MqttSettings {
  readonly broker: Broker;
  readonly username?: string;
  readonly password?: string;
  readonly run: string;
  readonly timeoutSeconds: number;
}

/**
 * Runs the agent to its end, and gives the neighbors whose file differs from its own. It fails with the code
 * `started-twice`, or with one that begins with `broker-`.
 */
export async function runOverMqtt(
  agent: RunningAgent,
  settings: MqttSettings,
  listener: RunListener,
): Promise<readonly string[]> {
  const { broker, run: id, timeoutSeconds } = settings;
  const instance = `${new Date().toISOString()} ${randomBytes(4).toString('hex')}`;
  const client = mqtt.connect(clientOptionsOf(settings));
  const publish = (topic: string, payload: string, retain: boolean): void =>
    void client.publish(topic, payload, { qos: retain ? 1 : 0, retain }, () => {});
  const timeoutMs = 1000 * timeoutSeconds;
  const run = new BrokerRun(
    agent,
    { run: id, timeoutMs, instance },
    { publish },
    listener,
    performance.now(),
  );

  let lastFault: Error | undefined;
  let lastConnection = -Infinity;
  const silenceError = (topic: string): InputError => {
    const within = `within ${formatCount(timeoutSeconds, 'second')}`;
    // Some brokers answer a denied publish by closing the connection, over and over.
    if (client.connected || performance.now() - lastConnection < timeoutMs / 2) {
      const causes = 'Either it hangs, or its access rules do not let this agent write and read that topic.';
      return brokerError('silent', broker, `did not pass on ${topic} ${within}. ${causes}`);
    }
    const state = lastConnection < 0 ? 'could not be reached' : 'was lost, and did not come back';
    return brokerError(
      'unreachable',
      broker,
      `${state} ${within}${lastFault ? ` (${causeOf(lastFault)})` : ''}.`,
    );
  };

  let timer: NodeJS.Timeout | undefined;
  try {
    const ending = await new Promise<Ending>((resolve, reject) => {
      const step = (event: (now: number) => void): void => {
        try {
          event(performance.now());
          if (run.ending) resolve(run.ending);
        } catch (error) {
          reject(error as Error);
        }
      };
      // After a long decision, what has arrived meanwhile is read before anything counts as late.
      timer = setInterval(() => setImmediate(step, (now) => run.tick(now)), TICK_MS);
      client.on('message', (topic, payload, { retain }) =>
        step((now) => run.received(topic, payload, retain, now)),
      );
      // Each message is small and is waited for, so Nagle's algorithm would add its delay to every round.
      client.on('connect', () => (client.stream as Socket).setNoDelay());
      client.on('close', () => run.disconnected());
      client.on('packetreceive', () => (lastConnection = performance.now()));
      client.on('connect', () =>
        client.subscribe([...run.filters], { qos: 1 }, (error, _, answer) => {
          if (!error) step((now) => run.connected(now));
          else if (answer) {
            reject(brokerError('denied', broker, "does not let this agent read the run's topics."));
          }
        }),
      );
      client.on('error', (error) => {
        lastFault = error;
        const refusal = refusalIn(error, broker);
        if (refusal) reject(refusal);
      });
    });
    if (ending.kind === 'done') return ending.otherFiles;
    if (ending.kind === 'no-echo') throw silenceError(ending.topic);
    throw new InputError(
      'started-twice',
      `${showName(agent.name)} is running already in the run ${showName(id)}.`,
    );
  } finally {
    clearInterval(timer);
    await hangUp(client);
  }
}

function clientOptionsOf({ broker, username, password }: MqttSettings): IClientOptions {
  return {
    protocol: broker.isSecure ? 'mqtts' : 'mqtt',
    host: broker.host,
    port: broker.port,
    username,
    password,
    rejectUnauthorized: true,
    // Two clients with one id would evict each other for ever. The statuses tell of an agent that runs twice.
    clientId: `subnet${randomBytes(8).toString('hex')}`,
    reconnectPeriod: RECONNECT_MS,
    reconnectOnConnackError: true,
    resubscribe: false,
    queueQoSZero: false,
  };
}

function refusalIn(error: Error, broker: Broker): InputError | undefined {
  const { code } = error as { code?: string | number };
  if (typeof code === 'number' && REFUSALS.includes(code)) {
    return brokerError(
      'denied',
      broker,
      'refused the connection. Check SUBNET_MQTT_USERNAME and SUBNET_MQTT_PASSWORD.',
    );
  }
  if (!BAD_CERTIFICATE.test(String(code))) return undefined;
  const advice = 'For an authority of your own, name its certificate in NODE_EXTRA_CA_CERTS.';
  return brokerError('untrusted', broker, `could not be verified (${error.message}). ${advice}`);
}

function causeOf(error: NodeJS.ErrnoException): string {
  // A host with several addresses fails with an error that has no message.
  return error.message.trim() || String(error.code);
}

function brokerError(kind: string, { url }: Broker, predicate: string): InputError {
  return new InputError(`broker-${kind}`, `The broker ${url} ${predicate}`);
}

/** A polite end waits for ever on a broker that is dead. */
async function hangUp(client: mqtt.MqttClient): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await new Promise((resolve) => {
    timer = setTimeout(resolve, LONGEST_GOODBYE_MS);
    client.end(!client.connected, resolve);
  });
  clearTimeout(timer);
  client.stream.destroy();
}
