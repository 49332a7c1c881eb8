import { distance } from '../../geometry/points.js';
import type { Point } from '../../model/network.js';
import type { Child } from '../../render/drawing/markup.js';
import type { Viewport } from '../../render/drawing/viewport.js';
import { type Aim, aimOf, type Pointer } from './aim.js';
import { type Aspect, gripOnSelection, Nudge } from './nudge.js';
import { SELECT } from './select.js';
import type { Desk, Gesture, Tool } from './tool.js';

const DRAG_PIXELS = 4;
const DOUBLE_CLICK_MS = 500;
/** A run of one key ends after this pause. */
const NUDGE_PAUSE_MS = 400;

type Phase =
  | { readonly kind: 'idle' }
  /** The button is down, and the mouse has not yet moved far enough for a drag. */
  | { readonly kind: 'pointing'; readonly start: Aim }
  | { readonly kind: 'gesturing'; readonly gesture: Gesture; readonly version: number; readonly aim: Aim };

const IDLE: Phase = { kind: 'idle' };

/** Holds the tool in hand, and turns presses, moves and keys into its clicks and gestures. */
export class Toolbox {
  private inHand = SELECT;
  private phase = IDLE;
  private hover: Pointer | undefined;
  private lastClick: Aim | undefined;
  /** The states around the last click that sent a traced line off as an edit. */
  private finished: { readonly before: Tool; readonly after: Tool } | undefined;
  private nudgeTimer: ReturnType<typeof setTimeout> | undefined;

  /** `onChange` is told of a new state of the tool, and of the end of a gesture. */
  constructor(
    private readonly desk: Desk,
    private readonly onChange: () => void,
  ) {}

  get tool(): Tool {
    return this.inHand;
  }

  get isGesturing(): boolean {
    return this.phase.kind === 'gesturing';
  }

  take(tool: Tool): void {
    this.finishGesture();
    this.lastClick = undefined;
    this.inHand.putDown?.(this.desk);
    this.become(tool);
  }

  /** Takes the tool, or puts it down if it is in hand. */
  toggle(tool: Tool): void {
    this.take(tool.name === this.inHand.name ? SELECT : tool);
  }

  /** Whether a drag from here would edit. Any other pans. */
  takesDrag(aim: Aim): boolean {
    return this.dragFrom(aim) !== undefined;
  }

  press(aim: Aim): void {
    this.finishGesture();
    this.phase = { kind: 'pointing', start: aim };
  }

  move(aim: Aim): void {
    const { phase, desk } = this;
    this.hover = aim;
    if (phase.kind === 'gesturing' && !(phase.gesture instanceof Nudge)) this.phase = { ...phase, aim };
    if (phase.kind !== 'pointing' || pixelsBetween(phase.start, aim) < DRAG_PIXELS) return;
    const gesture = this.dragFrom(phase.start);
    this.phase = gesture ? { kind: 'gesturing', gesture, version: desk.version, aim } : IDLE;
  }

  release(aim: Aim): void {
    this.move(aim);
    if (this.phase.kind !== 'pointing') return this.finishGesture();
    const { start } = this.phase;
    const isDoubleClick = repeats(start, this.lastClick);
    this.phase = IDLE;
    this.lastClick = start;
    this.click({ ...start, isDoubleClick });
  }

  /** The mouse has left the pane. */
  leave(): void {
    this.hover = undefined;
  }

  enter(aim: Aim): void {
    const { inHand: tool, desk } = this;
    if (tool.placesPoints && aim.pane === 'map') this.click(aim);
    else this.become(tool.confirm?.(desk) ?? tool);
  }

  choose(choice: string): void {
    this.become(this.inHand.choose?.(choice) ?? this.inHand);
  }

  answer(text: string): void {
    this.become(this.inHand.answer?.(this.desk, text) ?? this.inHand);
  }

  nudge(aspect: Aspect, direction: Point, aim: Aim): void {
    const { phase, desk } = this;
    const grip = aim.pane === 'map' && gripOnSelection(desk, aspect);
    if (!grip) return;
    const running = phase.kind === 'gesturing' ? phase.gesture : undefined;
    const nudge = running instanceof Nudge && running.holds(grip) ? running : new Nudge(desk.field, grip);
    if (nudge !== running) {
      this.finishGesture();
      this.phase = { kind: 'gesturing', gesture: nudge, version: desk.version, aim };
    }
    nudge.step(direction);
    clearTimeout(this.nudgeTimer);
    this.nudgeTimer = setTimeout(() => this.finishGesture(), NUDGE_PAUSE_MS);
  }

  escape(): void {
    if (!this.dropGesture()) this.become(this.inHand.escape(this.desk));
  }

  /** Whether there was unfinished work to take back. If not, the undo is the text's. */
  undo(): boolean {
    if (this.dropGesture()) return true;
    const earlier = this.inHand.undo();
    if (earlier) this.become(earlier);
    return earlier !== undefined;
  }

  /** An edit was refused. If it was a traced line, the tool gets its corners back. */
  restoreRefused(): void {
    if (this.finished?.after === this.inHand) this.become(this.finished.before);
  }

  /** Makes the edit of the gesture under way, if there is one. */
  finishGesture(): void {
    const { phase } = this;
    if (phase.kind !== 'gesturing') return;
    this.dropGesture();
    const edit = phase.gesture.editAt(phase.aim);
    if (edit) this.desk.edit(edit, phase.version);
  }

  /** Whether there was one. */
  dropGesture(): boolean {
    const { isGesturing } = this;
    clearTimeout(this.nudgeTimer);
    this.phase = IDLE;
    if (isGesturing) this.onChange();
    return isGesturing;
  }

  /** What the gesture or the tool would do, drawn over this pane. */
  sketch(pane: Pointer['pane'], viewport: Viewport): Child {
    const { phase, hover } = this;
    if (phase.kind === 'gesturing') {
      return phase.aim.pane === pane && phase.gesture.sketch(phase.aim, viewport);
    }
    // The view may have been zoomed under a mouse that stands still.
    const aim = hover?.pane === pane ? aimOf(hover, viewport) : undefined;
    return pane === 'map' && this.inHand.sketch?.(this.desk, viewport, aim);
  }

  private click(aim: Aim): void {
    const before = this.toolFor(aim);
    const after = before.click(this.desk, aim);
    if (before !== this.inHand) return;
    if (holdsWork(before) && !holdsWork(after)) this.finished = { before, after };
    this.become(after);
  }

  private dragFrom(aim: Aim): Gesture | undefined {
    return aim.pans ? undefined : this.toolFor(aim).dragFrom?.(this.desk, aim);
  }

  private toolFor({ pane }: Aim): Tool {
    return pane === 'map' ? this.inHand : SELECT;
  }

  private become(tool: Tool): void {
    this.inHand = tool;
    this.onChange();
  }
}

function holdsWork(tool: Tool): boolean {
  return tool.undo() !== undefined;
}

function repeats(click: Aim, last: Aim | undefined): boolean {
  if (click.time === undefined || last?.time === undefined) return false;
  return click.time - last.time <= DOUBLE_CLICK_MS && pixelsBetween(click, last) <= DRAG_PIXELS;
}

function pixelsBetween(a: Pointer, b: Pointer): number {
  return a.screen && b.screen ? distance(a.screen, b.screen) : 0;
}
