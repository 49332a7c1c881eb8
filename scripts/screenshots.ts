import fs from 'node:fs';
import { Workbench } from './editor/workbench.js';

const SHOTS = [
  { example: 'five-agents', theme: 'Light Modern' },
  { example: 'fifty-agents', theme: 'Dark Modern' },
];

const files = Object.fromEntries(
  SHOTS.map(({ example }) => [`${example}.subnet`, fs.readFileSync(`examples/${example}.subnet`)]),
);
const settings = {
  'editor.minimap.enabled': false,
  'breadcrumbs.enabled': false,
  'security.workspace.trust.enabled': false,
};
const workbench = await Workbench.start({ files, settings, deviceScaleFactor: 1.5 });
const { page, preview } = workbench;
try {
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  for (const { example, theme } of SHOTS) {
    await workbench.openOnly(`${example}.subnet`);
    await workbench.setTheme(theme);
    await workbench.command('Subnet: Run greedy');
    await preview.getByText('worst case exact').waitFor();
    await page.mouse.move(0, 450);
    await page.waitForTimeout(2000);
    await page.screenshot({ path: `docs/images/${example}.png` });
  }
} finally {
  await workbench.stop();
}
