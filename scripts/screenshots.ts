import fs from 'node:fs';
import { Workbench } from './editor/workbench.js';

const SHOTS = [
  { name: 'museum', example: 'museum', command: 'Run greedy', theme: 'Light Modern' },
  { name: 'museum-stress', example: 'museum', command: 'Stress test', theme: 'Light Modern' },
];
const SCALE = 1.5;

const files = Object.fromEntries(
  fs.readdirSync('examples').map((file) => [file, fs.readFileSync(`examples/${file}`)]),
);
const settings = {
  'editor.minimap.enabled': false,
  'breadcrumbs.enabled': false,
  'security.workspace.trust.enabled': false,
};
const workbench = await Workbench.start({ files, settings, deviceScaleFactor: SCALE });
const { page, preview } = workbench;
page.setDefaultTimeout(120_000);
try {
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  const devtools = await page.context().newCDPSession(page);
  for (const { name, example, command, theme } of SHOTS) {
    await workbench.openOnly(`${example}.subnet`);
    await workbench.setTheme(theme);
    await workbench.command(`Subnet: ${command}`);
    await preview.locator('body[data-freshness=current][data-searching=false]').waitFor();
    if (command === 'Stress test') await page.getByText('The mean is').first().waitFor();
    await workbench.command('Notifications: Clear All Notifications');
    await page.mouse.move(0, 450);
    // Scroll bars take this long to fade.
    await page.waitForTimeout(2000);
    // The manual's picture goes into the .vsix, where a PNG would not fit.
    const clip = { x: 0, y: 0, ...(page.viewportSize() as { width: number; height: number }), scale: SCALE };
    const { data } = await devtools.send('Page.captureScreenshot', { format: 'webp', quality: 85, clip });
    fs.writeFileSync(`docs/images/${name}.webp`, data, 'base64');
  }
} finally {
  await workbench.stop();
}
