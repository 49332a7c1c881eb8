import type { MessageFromPage, PageEdit, TextAction } from './from-page.js';

type Request = Extract<MessageFromPage, { type: 'edit' | 'text' }>;

/** After these, every agent, strategy and wall has the number that it had. */
const KEEP_NUMBERS: readonly PageEdit['kind'][] = [
  'moveSensor',
  'moveAgent',
  'moveCorner',
  'movePart',
  'reshape',
  'addLink',
  'removeLink',
];
/** These point at nothing by its number. */
const NEED_NO_NUMBERS: readonly PageEdit['kind'][] = ['addAgent', 'addWall', 'addArea', 'setImage'];

/**
 * The host takes an edit only for the current text, and a quick hand is ahead of the picture. So edits go
 * one at a time, and each is carried over to the new text if it means the same there. An undo or a save
 * waits its turn among them.
 */
export class EditQueue {
  private readonly waiting: Request[] = [];
  private sent: Request | undefined;
  private current = -1;
  /** From this version on, the numbers have meant what they mean now. */
  private sameNumbersSince = -1;
  /** The version that an undo led to. Edits wait until the page shows it. */
  private awaited = -1;

  constructor(private readonly send: (request: Request) => void) {}

  get isUndoing(): boolean {
    return this.sent?.type === 'text' && (this.sent.action === 'undo' || this.sent.action === 'redo');
  }

  /** `version` is that of the text on which the gesture began. */
  submit(edit: PageEdit, version: number): void {
    this.waiting.push({ type: 'edit', edit, version });
    this.sendNext();
  }

  act(action: TextAction): void {
    this.waiting.push({ type: 'text', action });
    this.sendNext();
  }

  /** The page now shows this version of the text. */
  advance(version: number): void {
    const { sent } = this;
    const isOwnEdit = sent?.type === 'edit' && version === sent.version + 1;
    if (!isOwnEdit || !KEEP_NUMBERS.includes(sent.edit.kind)) this.sameNumbersSince = version;
    this.current = version;
    if (sent?.type === 'edit') this.sent = undefined;
    this.sendNext();
  }

  /** The host has done the undo, redo or save. `version` is that of the picture that will follow, if one will. */
  acted(version = -1): void {
    this.awaited = version;
    if (this.sent?.type === 'text') this.sent = undefined;
    this.sendNext();
  }

  /** No new picture will come: the edit was refused, or the text has errors. */
  stopWaiting(): void {
    this.awaited = -1;
    if (this.sent?.type === 'edit') this.sent = undefined;
    this.sendNext();
  }

  private sendNext(): void {
    const [next] = this.waiting;
    if (this.sent || !next || (next.type === 'edit' && this.current < this.awaited)) return;
    this.waiting.shift();
    const carriesOver =
      next.type === 'edit' &&
      (next.version >= this.sameNumbersSince || NEED_NO_NUMBERS.includes(next.edit.kind));
    this.sent = carriesOver ? { ...next, version: this.current } : next;
    this.send(this.sent);
  }
}
