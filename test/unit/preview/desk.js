import { parseDocument } from '../../../src/language/document.js';
import { applyEdits } from '../../../src/language/edits/text-edit.js';
import { textEditsFor } from '../../../src/preview/edits.js';
import { validateMessage } from '../../../src/preview/from-page.js';
import { aimOf } from '../../../src/preview/tools/aim.js';
import { Toolbox } from '../../../src/preview/tools/toolbox.js';
import { fragment } from '../../../src/render/drawing/markup.js';
import { Viewport } from '../../../src/render/drawing/viewport.js';

/** 50 pixels to the unit, so points snap from 0.16 away. */
const VIEWPORT = new Viewport({ width: 1000, height: 1000 }, { x: 5, y: 5 }, 50, true);

/** The page without a browser. Edits pass the host's checks and reach the text at once. */
export class TestDesk {
  selection = undefined;
  /** The text after each edit, and so the undo steps. */
  history = [];
  tools = new Toolbox(this, () => {});

  constructor(text) {
    this.original = text;
    this.document = parseDocument(text);
  }

  get text() {
    return this.document.text;
  }

  get field() {
    return this.document.field;
  }

  get version() {
    return this.history.length;
  }

  /** The lines that the text did not have at first. */
  get written() {
    const before = this.original.split('\n');
    return this.text
      .split('\n')
      .filter((line) => line && !before.includes(line))
      .join('\n');
  }

  get sketch() {
    return fragment(this.tools.sketch('map', VIEWPORT)).source;
  }

  get prompt() {
    return this.tools.tool.prompt(this);
  }

  select(selection) {
    this.selection = selection;
  }

  edit(made) {
    const { edit } = validateMessage({ type: 'edit', version: this.version, edit: made });
    this.document = parseDocument(applyEdits(this.text, textEditsFor(this.document, edit)));
    const error = this.document.diagnostics.find(({ severity }) => severity === 'error');
    if (error) throw new Error(`The edit broke the text: ${error.message}\n${this.text}`);
    this.history.push(this.text);
  }

  /** The mouse at a point of the plane, or the keyboard if there is none. */
  aim(point, pointer = {}) {
    const screen = point && VIEWPORT.toScreen({ x: point[0], y: point[1] });
    return aimOf({ pane: 'map', snaps: true, screen, ...pointer }, VIEWPORT);
  }

  click(point, pointer) {
    this.drag(point, point, pointer);
  }

  doubleClick(point, pointer) {
    for (const time of [1000, 1200]) this.click(point, { ...pointer, time });
  }

  trace(...points) {
    for (const point of points) this.click(point);
  }

  drag(from, to, pointer) {
    this.tools.press(this.aim(from, pointer));
    this.tools.release(this.aim(to, pointer));
  }
}

export function deskWith(tool, text) {
  const desk = new TestDesk(text);
  desk.tools.take(tool);
  return desk;
}
