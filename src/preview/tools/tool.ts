import type { Field } from '../../model/network.js';
import type { SelectedPart } from '../../model/selection.js';
import type { Child } from '../../render/drawing/markup.js';
import type { Viewport } from '../../render/drawing/viewport.js';
import type { AreaRole, PageEdit } from '../from-page.js';
import type { Aim } from './aim.js';

/** What the tools can read of the page, and do to it. */
export interface Desk {
  readonly field: Field;
  /** That of the text which the field was read from. */
  readonly version: number;
  readonly selection: SelectedPart | undefined;
  select(selection: SelectedPart | undefined): void;
  /** `version` is that of the text on which the gesture began, if not the current one. */
  edit(edit: PageEdit, version?: number): void;
}

/** One state of a tool. It never changes: each event gives the next state, which may be another tool's. */
export interface Tool {
  readonly name: 'select' | 'link' | 'agent' | 'wall' | 'scale' | AreaRole;
  /** Whether it puts points on the map. The keyboard then aims at the middle of the map. */
  readonly placesPoints: boolean;
  click(desk: Desk, aim: Aim): Tool;
  escape(desk: Desk): Tool;
  /** Undefined if it holds nothing to take back, so that the undo is the text's. */
  undo(): Tool | undefined;
  /** What a drag from here would do. Without a gesture, the drag pans. */
  dragFrom?(desk: Desk, aim: Aim): Gesture | undefined;
  /** Enter, for a tool that places no points. */
  confirm?(desk: Desk): Tool;
  /** One of its prompt's choices was taken. */
  choose?(choice: string): Tool;
  /** Its prompt's question was answered. */
  answer?(desk: Desk, text: string): Tool;
  /** Another tool is taken. This is the last chance to keep unfinished work. */
  putDown?(desk: Desk): void;
  /** `aim` is absent while the mouse is off the map. */
  sketch?(desk: Desk, viewport: Viewport, aim: Aim | undefined): Child;
  prompt?(desk: Desk): Prompt;
}

/** A drag, or a run of one key. It ends in one edit at most; Escape and undo both drop it. */
export interface Gesture {
  editAt(aim: Aim): PageEdit | undefined;
  sketch(aim: Aim, viewport: Viewport): Child;
}

/** What a tool says under the map. */
export interface Prompt {
  readonly text: string;
  readonly isProblem?: boolean;
  readonly choices?: readonly Choice[];
  /** A box to type in, with what it holds at first. */
  readonly question?: { readonly example: string; readonly answer?: string };
}

export interface Choice {
  readonly id: string;
  readonly title: string;
  readonly isChosen: boolean;
}
