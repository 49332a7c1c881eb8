import {
  AbstractMessageReader,
  createConnection,
  type DataCallback,
  type Disposable,
  ErrorCodes,
  Message,
  type MessageWriter,
  type NotificationMessage,
  type ResponseMessage,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import type { ImageReader } from './documents.js';
import { FrameSplitter } from './node-frames.js';
import { startNodeWorker } from './node.js';
import { startLanguageServer } from './server.js';

const EXIT: NotificationMessage = { jsonrpc: '2.0', method: 'exit' };

/** The server of `subnet lsp`. It ends the process when the editor says so, or goes away. */
export function serveOnStdio(readImage: ImageReader): void {
  const writer = new StreamMessageWriter(process.stdout);
  startLanguageServer(createConnection(new StdinReader(writer), writer), {
    startWorker: startNodeWorker,
    readImage,
  });
}

/** Answers for itself what is malformed or comes out of turn, as the protocol asks, and passes on the rest. */
class StdinReader extends AbstractMessageReader {
  private stage: 'new' | 'running' | 'shut down' = 'new';

  constructor(private readonly writer: MessageWriter) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    const frames = new FrameSplitter();
    process.stdin.on('data', (chunk: Buffer) => {
      for (const body of frames.push(chunk)) {
        const message = this.parse(body);
        if (message && this.admits(message)) deliver(message);
      }
    });
    for (const event of ['end', 'error']) process.stdin.on(event, () => deliver(EXIT));
    return { dispose: () => process.stdin.destroy() };
  }

  private parse(body: string): Message | undefined {
    try {
      const parsed: unknown = JSON.parse(body);
      if (typeof parsed === 'object' && parsed !== null) return parsed as Message;
      this.refuse(null, ErrorCodes.InvalidRequest, 'A message must be a JSON object.');
    } catch {
      this.refuse(null, ErrorCodes.ParseError, 'A message is not JSON, or its Content-Length is wrong.');
    }
    return undefined;
  }

  private admits(message: Message): boolean {
    if (Message.isNotification(message)) return this.stage === 'running' || message.method === 'exit';
    if (!Message.isRequest(message)) return true;

    const { id, method } = message;
    if (this.stage === 'new' && method !== 'initialize') {
      this.refuse(id, ErrorCodes.ServerNotInitialized, 'The first request must be initialize.');
      return false;
    }
    if (this.stage === 'shut down' || (this.stage === 'running' && method === 'initialize')) {
      this.refuse(id, ErrorCodes.InvalidRequest, `The server is ${this.stage} already.`);
      return false;
    }
    this.stage = method === 'shutdown' ? 'shut down' : 'running';
    return true;
  }

  private refuse(id: ResponseMessage['id'], code: number, message: string): void {
    const response: ResponseMessage = { jsonrpc: '2.0', id, error: { code, message } };
    this.writer.write(response).catch((error) => this.fireError(error));
  }
}
