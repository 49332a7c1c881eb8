// Real processes on real brokers. test/unit/agents has the protocols, and every kind of bad message.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import mqtt from 'mqtt';
import { describe, expect, test } from 'vitest';
import {
  freePort,
  listen,
  MOSQUITTO,
  scratchFolder,
  startAedes,
  startAgent,
  startMosquitto,
} from '../support/brokers.js';
import { json, subnet } from '../support/cli.js';

const PAIR = `target near weight 5; target far weight 3
agent a { set one covers near }
agent "b/+" { set one covers near; set two covers far }
a -> "b/+"
`;
const TOPIC = 'subnet/a%2F%23/a/b%2F%2B/0';

const at = (port) => `mqtt://127.0.0.1:${port}`;
const failure = (status, pattern) => ({ status, stderr: expect.stringMatching(pattern) });

function needsMosquitto({ skip }) {
  if (!MOSQUITTO && process.env.CI) throw new Error('Install mosquitto.');
  skip(!MOSQUITTO, 'Install mosquitto to run this test.');
}

describe.each([
  ['aedes', startAedes],
  ['mosquitto', startMosquitto],
])('on %s', (kind, startBroker) => {
  test('a restart, a second process and bad messages change no pick', async (context) => {
    if (kind === 'mosquitto') needsMosquitto(context);
    const port = await freePort();
    const first = startAgent(PAIR, 'a', at(port));
    const broker = await startBroker(port);
    await first.picked;
    await broker.stop();
    await startBroker(port);

    const other = await mqtt.connectAsync(at(port));
    await new Promise((republished) => other.once('message', republished).subscribe(TOPIC));
    await other.publishAsync(TOPIC.replace(/0$/, '1'), 'x'.repeat(300_000), { qos: 1, retain: true });
    await other.publishAsync(TOPIC.replace('/a/', '/z/'), '{}', { qos: 1, retain: true });
    await other.publishAsync('subnet/a%2F%23/a/status', '', { qos: 1 });
    await other.endAsync();
    // A broker may hand over the first one's status so late that the second has picked by then.
    expect(await startAgent(PAIR, 'a', at(port)).ended).toMatchObject(failure(4, /a is running already/));

    const second = await startAgent(PAIR, 'b/+', at(port)).ended;
    expect(second).toMatchObject({ agent: 'b/+', strategy: 'two', missed: [], status: 0 });
    expect(second.stderr.match(/\[.*\]/g).sort()).toEqual(['[no-neighbor]', '[too-large]']);
    expect(await first.ended).toMatchObject({ strategy: 'one', ...failure(0, /started a second time/) });
  });
});

test("mosquitto, with the manual's access rules and TLS", async (context) => {
  needsMosquitto(context);
  const folder = scratchFolder();
  const run = (program, words) => execFileSync(program, words.split(' '), { cwd: folder, stdio: 'ignore' });
  const subject = '-subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  run(
    'openssl',
    `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes ${subject} -keyout key -out cert`,
  );
  run('mosquitto_passwd', '-b -c users a secret');
  run('mosquitto_passwd', '-b users b secret');
  const manual = fs.readFileSync(new URL('../../docs/agents.md', import.meta.url), 'utf8');
  fs.writeFileSync(path.join(folder, 'rules'), manual.match(/^pattern .*\n/gm).join(''));
  fs.writeFileSync(
    path.join(folder, 'actual.json'),
    '{ "weights": { "near": 1 }, "strategies": { "one": { "covers": ["far"] } } }',
  );
  const files = { password_file: 'users', acl_file: 'rules', keyfile: 'key', certfile: 'cert' };
  for (const file of Object.values(files)) fs.chmodSync(path.join(folder, file), 0o644);
  const settings = Object.entries(files).map(([name, file]) => `${name} ${path.join(folder, file)}`);
  const { port } = await startMosquitto(await freePort(), settings.join('\n'));

  const trusting = { NODE_EXTRA_CA_CERTS: path.join(folder, 'cert') };
  const start = (name, user, { env = trusting, password = 'secret', ...options } = {}) =>
    startAgent(PAIR.replaceAll('"b/+"', 'b'), name, `mqtts://127.0.0.1:${port}`, {
      ...options,
      env: { ...env, SUBNET_MQTT_USERNAME: user, SUBNET_MQTT_PASSWORD: password },
    }).ended;
  const refused = await Promise.all([
    start('a', 'a', { env: { NODE_TLS_REJECT_UNAUTHORIZED: '0' } }),
    start('a', 'a', { password: 'wrong' }),
    start('a', 'b', { timeout: 3 }),
  ]);
  expect(refused).toEqual([
    failure(3, /could not be verified/),
    failure(3, /refused the connection/),
    failure(3, /access rules/),
  ]);

  // As a really covers the far target, b takes the near one.
  const flags = ['--actual', path.join(folder, 'actual.json')];
  const picks = await Promise.all([start('a', 'a', { flags }), start('b', 'b')]);
  expect(picks).toMatchObject([0, 1].map(() => ({ strategy: 'one', missed: [], status: 0, stderr: '' })));
});

test('a broker that is absent, mute, denying or lost gives an error in time', async () => {
  const mute = await listen(() => {});
  const denying = await startAedes(0, { authorizePublish: (client, packet, done) => done(new Error('no')) });
  const secretive = await startAedes(0, { authorizeSubscribe: (client, filter, done) => done(null, null) });
  const lost = await startAedes(0);
  const ports = [await freePort(), mute.port, denying.port, secretive.port, lost.port];
  const agents = ports.map((port) => startAgent(PAIR, 'a', at(port), { timeout: 3 }));
  await agents[4].picked.then(lost.stop);
  expect(await Promise.all(agents.map(({ ended }) => ended))).toMatchObject([
    failure(3, /could not be reached within 3 seconds \(connect ECONNREFUSED/),
    failure(3, /could not be reached within 3 seconds/),
    failure(3, /access rules/),
    failure(3, /does not let this agent read/),
    { strategy: 'one', ...failure(3, /was lost/) },
  ]);
});

test('the demo runs an example without one agent, on a broker of its own', () => {
  const { agrees, agents } = json(['demo', 'examples/festival.subnet', '--without', 'd1']);
  expect(agrees).toBe(true);
  expect(agents.map(({ strategy }) => strategy)).toEqual(['stage', 'lawn', 'tent']);
});

test.each([
  [['a', '--broker', 'mqtt://me:hunter2@127.0.0.1:1'], 2, /takes no credentials/],
  [['a', '--broker', 'http://127.0.0.1:1'], 2, /mqtt:\/\/HOST:PORT/],
  [['x', '--broker', 'mqtt://127.0.0.1:1'], 1, /no agent named x/],
])('agent %j is refused before it connects', (args, status, message) => {
  const result = subnet(['agent', '-', ...args, '--run', 'r'], { input: PAIR });
  expect(result).toMatchObject(failure(status, message));
  expect(result.stderr).not.toMatch(/hunter2/);
});
