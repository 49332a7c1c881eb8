import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  type Disposable,
  type Message,
  type MessageTransports,
} from 'vscode-languageclient';
import type { Thread } from '../work/threads.js';

/** Messages cross as they are, and not as JSON, so bytes stay bytes. A crash closes the connection. */
export function transportsOver(thread: Thread, onCrash: (cause: unknown) => void): MessageTransports {
  class Reader extends AbstractMessageReader {
    listen(callback: DataCallback): Disposable {
      thread.onMessage((message) => callback(message as Message));
      return { dispose: () => thread.terminate() };
    }

    close(): void {
      this.fireClose();
    }
  }

  class Writer extends AbstractMessageWriter {
    async write(message: Message): Promise<void> {
      thread.post(message);
    }

    end(): void {}
  }

  const reader = new Reader();
  let hasCrashed = false;
  thread.onCrash((cause) => {
    // Node reports an error, and then the exit.
    if (hasCrashed) return;
    hasCrashed = true;
    onCrash(cause);
    reader.close();
  });
  return { reader, writer: new Writer() };
}
