import { InputError } from '../model/errors.js';

const PORTS: Readonly<Record<string, number | undefined>> = { 'mqtt:': 1883, 'mqtts:': 8883 };

export interface Broker {
  readonly url: string;
  readonly host: string;
  readonly port: number;
  readonly isSecure: boolean;
}

/** The messages never repeat the address, since it may hold a password. */
export function brokerAt(address: string): Broker {
  if (address.includes('@')) {
    const advice = 'Set SUBNET_MQTT_USERNAME and SUBNET_MQTT_PASSWORD.';
    throw new InputError(
      'bad-broker',
      `Other users can read a command line, so it takes no credentials. ${advice}`,
    );
  }
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const usualPort = url && PORTS[url.protocol];
  if (!usualPort || !url.hostname || url.port === '0' || url.search || url.hash || url.pathname.length > 1) {
    throw new InputError('bad-broker', 'A broker is mqtt://HOST:PORT, or mqtts://HOST:PORT for TLS.');
  }
  const port = Number(url.port || usualPort);
  const host = url.hostname.replace(/^\[(.*)\]$/, '$1');
  return { url: `${url.protocol}//${url.hostname}:${port}`, host, port, isSecure: url.protocol === 'mqtts:' };
}
