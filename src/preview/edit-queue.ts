import type { PageEdit } from './from-page.js';

interface VersionedEdit {
  readonly edit: PageEdit;
  /** That of the text on which the gesture began. */
  readonly version: number;
}

/** After these, every agent, strategy and wall has the number that it had. */
const KEEP_NUMBERS: readonly PageEdit['kind'][] = [
  'moveSensor',
  'moveAgent',
  'moveCorner',
  'reshape',
  'addLink',
  'removeLink',
];
/** These point at nothing by its number. */
const NEED_NO_NUMBERS: readonly PageEdit['kind'][] = ['addAgent', 'addWall'];

/**
 * The host takes an edit only for the current text, and a quick hand is ahead of the picture. So edits go
 * one at a time, and each is carried over to the new text if it means the same there.
 */
export class EditQueue {
  private readonly waiting: VersionedEdit[] = [];
  private sent: VersionedEdit | undefined;
  private current = -1;
  /** From this version on, the numbers have meant what they mean now. */
  private sameNumbersSince = -1;

  constructor(private readonly send: (edit: VersionedEdit) => void) {}

  submit(edit: PageEdit, version: number): void {
    this.waiting.push({ edit, version });
    if (!this.sent) this.sendNext();
  }

  /** The page now shows this version of the text. */
  advance(version: number): void {
    const { sent } = this;
    const isOwnEdit = sent !== undefined && version === sent.version + 1;
    if (!isOwnEdit || !KEEP_NUMBERS.includes(sent.edit.kind)) this.sameNumbersSince = version;
    this.current = version;
    this.sendNext();
  }

  /** Also for when the edit that was sent will bring no new picture. */
  sendNext(): void {
    const next = this.waiting.shift();
    const carriesOver =
      next && (next.version >= this.sameNumbersSince || NEED_NO_NUMBERS.includes(next.edit.kind));
    this.sent = carriesOver ? { edit: next.edit, version: this.current } : next;
    if (this.sent) this.send(this.sent);
  }
}
