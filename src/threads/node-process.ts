import { type ChildProcess, fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { constants, getPriority, setPriority } from 'node:os';
import { messageOf } from '../model/errors.js';
import type { Thread } from '../work/threads.js';

type ToProcess =
  | { readonly id: number; readonly type: 'start' | 'terminate' }
  | { readonly id: number; readonly type: 'message'; readonly value: unknown };

interface FromProcess {
  readonly id: number;
  readonly type: 'message' | 'crash';
  readonly value: unknown;
}

/**
 * Starts threads in one child process of lower priority, so that they give way to this process.
 * Node's threads have no priority of their own, and all threads of a process share its garbage collectors.
 */
export class BackgroundProcess {
  private child: ChildProcess | undefined;
  private readonly threads = new Map<number, EventEmitter>();
  private threadCount = 0;
  private hasAnswered = false;
  private cannotRun = false;

  /** The script calls `hostThreads`. Where it cannot run, `startHere` stands in. */
  constructor(
    private readonly script: URL,
    private readonly startHere: () => Thread,
    private readonly nodeFlags: readonly string[] = [],
  ) {}

  startThread(): Thread {
    const child = this.cannotRun ? undefined : (this.child ??= this.launch());
    if (!child) return this.startHere();
    const id = this.threadCount++;
    const events = new EventEmitter();
    const send = (message: ToProcess): void => {
      if (this.threads.has(id)) child.send(message);
    };
    this.threads.set(id, events);
    send({ id, type: 'start' });
    return {
      post: (value) => send({ id, type: 'message', value }),
      onMessage: (listener) => events.on('message', listener),
      onCrash: (listener) => events.on('crash', listener),
      terminate: () => {
        send({ id, type: 'terminate' });
        this.threads.delete(id);
      },
    };
  }

  private launch(): ChildProcess | undefined {
    const child = forkInBackground(this.script, this.nodeFlags);
    this.cannotRun = !child;
    if (!child) return undefined;
    const end = (cause: unknown): void => {
      if (this.child !== child) return;
      this.child = undefined;
      this.cannotRun = !this.hasAnswered;
      child.kill();
      for (const id of [...this.threads.keys()]) this.deliver({ id, type: 'crash', value: cause });
    };
    child.on('error', end).on('exit', (code, signal) => end(causeOfExit(code, signal)));
    return child.on('message', (message: FromProcess) => {
      this.hasAnswered = true;
      this.deliver(message);
    });
  }

  private deliver({ id, type, value }: FromProcess): void {
    const events = this.threads.get(id);
    if (type === 'crash') this.threads.delete(id);
    events?.emit(type, value);
  }
}

/** V8 aborts the whole process for one allocation that is too large, and the system kills one that takes too much. */
function causeOfExit(code: number | null, signal: NodeJS.Signals | null): string {
  if (signal === 'SIGABRT' || signal === 'SIGKILL') return `${signal}, most likely out of memory`;
  return signal ?? `exit code ${code}`;
}

/** Undefined where the system refuses. */
function forkInBackground(script: URL, nodeFlags: readonly string[]): ChildProcess | undefined {
  let child: ChildProcess | undefined;
  try {
    child = fork(script, {
      // On the desktop, the program that runs this is Electron.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      execArgv: [...nodeFlags],
      serialization: 'advanced',
      stdio: 'ignore',
    });
    // Without a pid the start has failed, and the event that says so is still to come.
    if (child.pid === undefined) return void child.on('error', () => {});
    setPriority(child.pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  } catch {
    // A process whose priority cannot be set still does its work.
  }
  return child;
}

/** The other end of `BackgroundProcess`. Its own thread only passes messages on, so it sees at once when to end. */
export function hostThreads(startThread: () => Thread): void {
  const threads = new Map<number, Thread>();
  const send = (message: FromProcess): void => void process.send?.(message);
  const start = (id: number): void => {
    const thread = startThread();
    threads.set(id, thread);
    thread.onMessage((value) => send({ id, type: 'message', value }));
    thread.onCrash((cause) => {
      if (threads.delete(id)) send({ id, type: 'crash', value: messageOf(cause) });
    });
  };

  // The line may have closed while this script was loading.
  if (!process.connected) process.exit();
  process.on('disconnect', () => process.exit());
  process.on('message', (message: ToProcess) => {
    const { id } = message;
    if (message.type === 'message') return threads.get(id)?.post(message.value);
    if (message.type === 'start') return start(id);
    threads.get(id)?.terminate();
    threads.delete(id);
  });
}
