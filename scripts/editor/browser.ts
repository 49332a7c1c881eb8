import fs from 'node:fs';
import { type Browser, chromium, type Page } from 'playwright-core';
import { findOnPath, installFromApt } from './programs.js';
import type { Server } from './server.js';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The browser reaches nothing but loopback. */
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

function ensureChromium(): string {
  const find = (): string | undefined =>
    [process.env.CHROMIUM, ...BROWSER_NAMES.map(findOnPath), MAC_CHROME].find(
      (file) => file && fs.existsSync(file),
    );
  const found =
    find() ?? (installFromApt(['chromium', 'fonts-liberation'], 'for the editor tests') ? find() : undefined);
  if (!found) {
    throw new Error('The editor tests need Chromium or Chrome. Install one, or set CHROMIUM to its path.');
  }
  return found;
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: ensureChromium(), args: OFFLINE_FLAGS });
}

export interface SignedIn {
  readonly browser: Browser;
  readonly page: Page;
}

export async function signIn(server: Server, deviceScaleFactor = 1): Promise<SignedIn> {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor });
  await page.request.post(`${server.url}login`, { form: { password: server.password }, maxRedirects: 0 });
  return { browser, page };
}
