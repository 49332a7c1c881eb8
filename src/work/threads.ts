import { InputError, messageOf } from '../model/errors.js';

/** One end of a line to another thread. Node and the browser each make their own. */
export interface Port {
  post(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
}

export interface Thread extends Port {
  /** Called if the thread ends without having been asked to. */
  onCrash(listener: (cause: unknown) => void): void;
  terminate(): void;
}

/** What a host lends to a search that can use several cores. */
export interface Threads {
  /** How many are worth running at once. */
  readonly count: number;
  /** A new thread that serves the services of `src/threads/services.ts`. */
  start(): Thread;
}

/** Work that keeps its state between calls. Setups, requests and replies are plain data. */
export interface Service<Setup, Request, Reply> {
  readonly name: string;
  create(setup: Setup): (request: Request) => Reply | Promise<Reply>;
}

export interface Connection<Request, Reply> {
  /** Calls are answered one at a time, in order. */
  call(request: Request): Promise<Reply>;
  /** Ends the thread at once. Calls that are still open never settle. */
  close(): void;
}

type Call = { readonly service: string; readonly setup: unknown } | { readonly request: unknown };
type Answer = { readonly reply: unknown } | { readonly failure: string; readonly inputCode?: string };

/** Starts a service in a thread of its own, or in this one if the host lends none. The replies are the same. */
export function connect<Setup, Request, Reply>(
  service: Service<Setup, Request, Reply>,
  setup: Setup,
  threads?: Threads,
): Connection<Request, Reply> {
  if (!threads) return { call: oneAtATime(() => service.create(setup)), close: () => {} };

  const thread = threads.start();
  const waiting: { resolve: (reply: Reply) => void; reject: (error: Error) => void }[] = [];
  let crash: Error | undefined;
  thread.onMessage((message) => {
    const answer = message as Answer;
    const caller = waiting.shift();
    if ('reply' in answer) caller?.resolve(answer.reply as Reply);
    else if (answer.inputCode) caller?.reject(new InputError(answer.inputCode, answer.failure));
    else caller?.reject(new Error(answer.failure));
  });
  thread.onCrash((cause) => {
    crash = new Error(`The thread for "${service.name}" stopped: ${messageOf(cause)}`);
    for (const caller of waiting.splice(0)) caller.reject(crash);
  });
  thread.post({ service: service.name, setup } satisfies Call);
  return {
    call: (request) =>
      new Promise((resolve, reject) => {
        if (crash) return reject(crash);
        waiting.push({ resolve, reject });
        thread.post({ request } satisfies Call);
      }),
    close: () => thread.terminate(),
  };
}

/** The other end of `connect`, inside the thread. */
export function serve(port: Port, services: readonly Service<never, never, unknown>[]): void {
  let answer: (request: never) => Promise<unknown>;
  port.onMessage((message) => {
    const call = message as Call;
    if ('service' in call) {
      answer = oneAtATime(() => {
        const service = services.find(({ name }) => name === call.service);
        if (!service) throw new Error(`There is no service "${call.service}".`);
        return service.create(call.setup as never);
      });
      return;
    }
    answer(call.request as never).then(
      (reply) => port.post({ reply } satisfies Answer),
      (error: unknown) => {
        const inputCode = error instanceof InputError ? error.code : undefined;
        port.post({ failure: messageOf(error), inputCode } satisfies Answer);
      },
    );
  });
}

function oneAtATime<Request, Reply>(
  create: () => (request: Request) => Reply | Promise<Reply>,
): (request: Request) => Promise<Reply> {
  let handle: ReturnType<typeof create> | undefined;
  let previous: Promise<unknown> = Promise.resolve();
  return (request) => {
    const reply = previous.then(() => (handle ??= create())(request));
    previous = reply.catch(() => {});
    return reply;
  };
}
