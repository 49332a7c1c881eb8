import fs from 'node:fs';
import path from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { EXTENSION_ID, VSIX } from '../project.js';
import { signIn } from './browser.js';
import { addressOf, startServer } from './server.js';

export interface WorkbenchOptions {
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly settings?: object;
  readonly deviceScaleFactor?: number;
  /** Runs the extension in the browser's own extension host, as vscode.dev does. */
  readonly inBrowser?: boolean;
}

/** The packaged extension in the embedded VS Code, driven as a user would. The workspace is not trusted. */
export class Workbench {
  private constructor(
    readonly page: Page,
    readonly folder: string,
    readonly stop: () => Promise<void>,
  ) {}

  static async start(options: WorkbenchOptions): Promise<Workbench> {
    const { files = {}, settings, deviceScaleFactor, inBrowser } = options;
    const restricted = {
      'security.workspace.trust.startupPrompt': 'never',
      'security.workspace.trust.banner': 'never',
    };
    // A tooltip would cover what is to be clicked next, and a view that loads late would close the palette.
    const steady = { 'workbench.hover.delay': 600_000, 'workbench.quickOpen.closeOnFocusLost': false };
    const host = inBrowser ? { 'remote.extensionKind': { [EXTENSION_ID]: ['web'] } } : {};
    const server = await startServer({
      vsix: VSIX,
      settings: { ...restricted, ...steady, ...host, ...settings },
    });
    const folder = path.join(server.home, 'workspace');
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);

    const { browser, page } = await signIn(server, deviceScaleFactor);
    await page.goto(addressOf(server, folder));
    await page.locator('.explorer-folders-view').waitFor();
    return new Workbench(page, folder, async () => {
      await browser.close();
      await server.stop();
    });
  }

  get preview(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame');
  }

  get editor(): Locator {
    return this.page.locator('.editor-instance .monaco-editor').first();
  }

  get guarantee(): Locator {
    return this.page.locator('[id$="subnet.guarantee"]');
  }

  get promptBox(): Locator {
    return this.page.locator('.quick-input-widget input[type=text]');
  }

  async command(name: string): Promise<void> {
    await this.quickOpen(`>${name}`);
    await this.choose(name);
  }

  /** Closes every editor, saved or not. */
  async closeAll(): Promise<void> {
    const tabs = this.page.locator('.tabs-container .tab');
    // Previews first, since one may close by itself with its document.
    while ((await tabs.count()) > 0) {
      const names = await tabs.evaluateAll((all) => all.map((tab) => tab.dataset.resourceName));
      const selectors = names.map((name) => `[data-resource-name=${JSON.stringify(name)}]`);
      await tabs.last().click();
      await this.command('View: Revert and Close Editor');
      // Another editor may take the focus and close instead, and a preview on its way must not be counted.
      const earlierTabs = tabs.and(this.page.locator(selectors.join(', ')));
      await earlierTabs.nth(names.length - 1).waitFor({ state: 'detached' });
    }
  }

  async openOnly(file: string): Promise<void> {
    await this.closeAll();
    await this.quickOpen(path.join(this.folder, file));
    await this.choose(file);
    await this.guarantee.waitFor();
  }

  /** Puts the cursor there, and the focus in the editor. */
  async goTo(line: number, column = 1): Promise<void> {
    await this.page.locator('.tab').first().click();
    await this.quickOpen(`:${line}:${column}`);
    await this.promptBox.press('Enter');
    await this.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
  }

  async choose(label: string): Promise<void> {
    const rows = this.page.locator('.quick-input-list .monaco-list-row');
    const row = rows.filter({ has: this.page.getByText(label, { exact: true }) }).first();
    // A list may be drawn anew between a press and its release, which loses a real click.
    await row.waitFor();
    await row.dispatchEvent('click');
  }

  /**
   * Puts the text into the open prompt, wherever the focus is. A webview that was chosen while it loaded
   * takes the focus when it is ready, and would get the keys.
   */
  async fillPrompt(text: string): Promise<void> {
    await this.promptBox.waitFor();
    await this.promptBox.evaluate((box: HTMLInputElement, value) => {
      box.value = value;
      box.dispatchEvent(new Event('input', { bubbles: true }));
    }, text);
  }

  /** Answers the input box whose prompt holds these words. */
  async answer(prompt: string, text: string): Promise<void> {
    await this.page.locator('.quick-input-widget').getByText(prompt).first().waitFor();
    await this.fillPrompt(text);
    await this.promptBox.press('Enter');
  }

  /** Types the label first, since a list that is longer than the window draws only the rows in view. */
  async filterAndChoose(placeholder: string, label: string): Promise<void> {
    await this.page.getByPlaceholder(placeholder).waitFor();
    await this.fillPrompt(label);
    await this.choose(label);
  }

  async setTheme(name: string): Promise<void> {
    await this.command('Preferences: Color Theme');
    await this.filterAndChoose('Select Color Theme', name);
  }

  private async quickOpen(text: string): Promise<void> {
    await this.page.locator('.command-center-center').click();
    await this.fillPrompt(text);
  }
}
