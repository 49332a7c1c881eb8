import { once } from 'node:events';
import net from 'node:net';
import { Aedes } from 'aedes';

export interface LocalBroker {
  readonly url: string;
  /** For a caller that watches its clients. */
  readonly aedes: Aedes;
  close(): Promise<void>;
}

/** A broker in this process, on a free port that only this machine can reach. */
export async function startLocalBroker(): Promise<LocalBroker> {
  const aedes = await Aedes.createBroker();
  const server = net.createServer({ noDelay: true }, (socket) => aedes.handle(socket)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `mqtt://127.0.0.1:${(server.address() as net.AddressInfo).port}`,
    aedes,
    async close() {
      await new Promise<void>((resolve) => aedes.close(resolve));
      server.close();
    },
  };
}
