import fs from 'node:fs';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { Workbench } from '../../scripts/editor/workbench.ts';

/** b is blind to a, so both take the same disk: π in all, where a link would give 1.25π. */
export const BLIND = `region rect (-2, -2) (6, 2) # the yard
agent a { disk left at (0, 0) radius 1 }
agent b {
  disk left at (0, 0) radius 1
  disk right at (4, 0) radius 0.5 # small
}
agent c
b -> c
`;

const PATIENCE_MS = Number(process.env.SUBNET_PATIENCE_MS ?? 60_000);

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS, interval: 100 });

/** One editor for a file of tests. The result is filled in before the first of them runs. */
export function useWorkbench(files = {}, options = {}) {
  const editor = {};
  let opened = 0;

  beforeAll(async () => {
    const settings = {
      'editor.minimap.enabled': false,
      'editor.quickSuggestions': { other: 'off' },
      'subnet.inlayHints': false,
    };
    const workbench = await Workbench.start({
      ...options,
      files,
      settings: { ...settings, ...options.settings },
    });
    const { page, preview, folder } = workbench;
    page.setDefaultTimeout(PATIENCE_MS);
    await workbench.command('View: Toggle Primary Side Bar Visibility');

    Object.assign(editor, {
      workbench,
      page,
      preview,
      fileOf: (name) => path.join(folder, name),
      figure: (id) => preview.locator(`[data-figure=${id}] .value`).textContent(),
      details: () => preview.locator('.details').textContent(),
      node: (agent) => preview.locator(`[data-pane=graph] [data-agent="${agent}"]`),
      disk: (strategy) => preview.locator(`[data-pane=greedy] .disk[data-strategy="${strategy}"]`),
      notification: (text) =>
        page.locator('.notification-list-item-message').filter({ hasText: text }).waitFor(),

      /** The text as the editor shows it. Only lines in view are there, so keep files short. */
      text: () => workbench.editor.locator('.view-lines').evaluate(visibleText),

      async open(content) {
        const name = `net-${++opened}.subnet`;
        fs.writeFileSync(path.join(folder, name), content);
        await workbench.openOnly(name);
        return name;
      },

      async openWithPreview(content) {
        const name = await editor.open(content);
        await workbench.command('Subnet: Open preview');
        await editor.settled();
        return name;
      },

      settled: () =>
        preview
          .locator('body[data-freshness=current] .pane:not([hidden]) .content > *')
          .first()
          .waitFor({ state: 'attached' }),

      dialog: () => page.locator('.monaco-dialog-box'),

      /** Answers a dialog that opens or saves a file with this one of the workspace. */
      async chooseFile(name) {
        const widget = page.locator('.quick-input-widget');
        // The dialog writes its folder into the box when it has listed it, over whatever stands there.
        await widget.locator('.monaco-list-row').getByText('..', { exact: true }).waitFor();
        await widget.locator('.monaco-progress-container.active').waitFor({ state: 'hidden' });
        await workbench.fillPrompt(path.join(folder, name));
        await widget.locator('.monaco-progress-container.active').waitFor({ state: 'hidden' });
        await widget.getByRole('button', { name: 'OK' }).click();
      },

      async drag(from, to) {
        await page.mouse.move(from.x, from.y);
        await page.mouse.down();
        await page.mouse.move(to.x, to.y, { steps: 4 });
        await page.mouse.up();
      },
    });
  });
  afterEach(async ({ task }) => {
    if (task.result?.state !== 'fail') return;
    await editor.page.screenshot({ path: `out/failures/${task.name.replace(/\W+/g, '-').slice(0, 60)}.png` });
    // A prompt that the test left open would fail the next one too.
    const prompt = editor.workbench.promptBox;
    if (await prompt.isVisible()) await prompt.press('Escape');
  });
  afterAll(() => editor.workbench?.stop());
  return editor;
}

export async function centreOf(locator) {
  let box;
  // The picture may be redrawn between finding the element and measuring it.
  await eventually(async () => (box = await locator.boundingBox())).toBeTruthy();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

function visibleText(container) {
  const lines = [...container.children].sort((a, b) => a.offsetTop - b.offsetTop);
  return lines.map((line) => line.textContent.replaceAll('\u00A0', ' ')).join('\n');
}
