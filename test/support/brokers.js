import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { Aedes } from 'aedes';
import { onTestFinished, vi } from 'vitest';
import { findOnPath } from '../../scripts/editor/programs.js';
import { CLI } from './cli.js';

/** Debian puts it where only root's PATH looks. */
export const MOSQUITTO =
  findOnPath('mosquitto') ?? ['/usr/sbin/mosquitto'].find((file) => fs.existsSync(file));

/** Mosquitto gives up root, and must still read what is in it. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'subnet-broker-'));
  fs.chmodSync(folder, 0o755);
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

/** A server on loopback, until the test ends or it is stopped. */
export async function listen(handle, port = 0) {
  const sockets = [];
  const server = net.createServer((socket) => {
    sockets.push(socket.on('error', () => {}));
    handle(socket);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const stop = () => {
    for (const socket of sockets) socket.destroy();
    return new Promise((done) => server.close(done));
  };
  onTestFinished(stop);
  return { port: server.address().port, stop };
}

export async function freePort() {
  const { port, stop } = await listen(() => {});
  await stop();
  return port;
}

export async function startAedes(port, options) {
  const aedes = await Aedes.createBroker(options);
  onTestFinished(() => new Promise((done) => aedes.close(done)));
  return listen((socket) => aedes.handle(socket), port);
}

export async function startMosquitto(port, settings = 'allow_anonymous true') {
  const file = path.join(scratchFolder(), 'mosquitto.conf');
  fs.writeFileSync(file, `listener ${port} 127.0.0.1\n${settings}\n`);
  const child = spawn(MOSQUITTO, ['-c', file], { stdio: 'ignore' });
  const ended = once(child, 'close');
  const stop = () => {
    child.kill('SIGKILL');
    return ended;
  };
  onTestFinished(stop);
  const isListening = async () => {
    const socket = net.connect(port, '127.0.0.1');
    await once(socket, 'connect').finally(() => socket.destroy());
  };
  await vi.waitFor(isListening, { timeout: 20_000, interval: 20 });
  return { port, stop };
}

/** Starts `subnet agent` on this text. `picked` settles at its first output, and `ended` at its end. */
export function startAgent(input, name, broker, { timeout = 60, flags = [], env = {} } = {}) {
  const args = [
    CLI,
    'agent',
    '-',
    name,
    '--broker',
    broker,
    '--run',
    'a/#',
    '--timeout',
    timeout,
    '--json',
    ...flags,
  ];
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  onTestFinished(() => child.kill());
  child.stdin.on('error', () => {}).end(input);
  const picked = once(child.stdout, 'readable');
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]).then(
    ([stdout, stderr, [status]]) => ({ ...(stdout && JSON.parse(stdout)), stderr, status }),
  );
  return { picked, ended };
}
