import { describe, expect, test } from 'vitest';
import { dxfOf, workbookOf } from '../unit/formats/writers.js';
import { eventually, useWorkbench } from './workbench.js';

const placemark = (place) => `<Placemark><Point><coordinates>${place}</coordinates></Point></Placemark>`;
const FILES = {
  'loop.csv': 'from,to,pdr\na,b,0.9\nb,a,0.5',
  'chain.csv': 'from,to,quality\na,b,0.75',
  'masts.xlsx': workbookOf({
    Old: [
      ['x', 'y'],
      [9, 9],
    ],
    New: [
      ['name', 'x', 'y'],
      ['north', 0, 3],
      ['van', null, null],
      ['south', 0, -3],
    ],
  }),
  'masts.kml': `<kml>${placemark('8.5,47')}${placemark('8.6,47')}</kml>`,
  'floor.dxf': dxfOf({
    header: '9 $INSUNITS 70 4',
    entities: 'LINE 8 Walls 10 0 20 0 11 4000 21 0; LINE 8 Desks 10 0 20 1000 11 1000 21 1000',
  }),
  'bow-tie.csv': 'x,y\n0,0\n4,4\n4,0\n0,4',
  'scan.pdf': '%PDF-1.7',
  'times.csv': 'minutes,farm,mill\nNorth,10,20',
};

describe.each([
  ['on the desktop', false],
  ['in a browser', true],
])('%s', (_, inBrowser) => {
  const editor = useWorkbench(FILES, { inBrowser });
  const press = (label) => editor.dialog().getByRole('button', { name: label }).click();

  const chooseOption = (label) => editor.workbench.filterAndChoose('Import, or choose an option', label);

  async function start(kind, file) {
    await editor.open('');
    await editor.workbench.command('Notifications: Clear All Notifications');
    await editor.workbench.command(`Subnet: Import ${kind}`);
    await editor.chooseFile(file);
  }

  test('an error and a warning each ask for the option that settles them', async () => {
    await start('graph', 'loop.csv');
    await press('Orient');
    await editor.workbench.choose('Set delivery');
    await editor.workbench.choose('pdr');
    await eventually(editor.text).toContain('a -> b fails 10%');
    // The editor's first webview must load before the next test opens another.
    await editor.settled();
  });

  test("the notification leads to a graph's options", async () => {
    await start('graph', 'chain.csv');
    await editor.page.locator('.notification-list-item').getByText('Change options').click();
    await chooseOption('Delivery');
    await editor.workbench.answer('The column or attribute', 'quality');
    await editor.workbench.choose('Import');
    await eventually(editor.text).toContain('a -> b fails 25%');
  });

  test('a workbook becomes cameras', async () => {
    await start('sites', 'masts.xlsx');
    await chooseOption('Angle');
    await editor.workbench.answer('Each site is a camera', '90');
    await editor.workbench.choose('Import');
    await editor.workbench.choose('New');
    await editor.workbench.answer('No radius is given', '2');
    await press('Skip incomplete');
    await eventually(() => editor.figure('greedy')).toBe('6.283');
  });

  test('KML is projected', async () => {
    await start('sites', 'masts.kml');
    await editor.workbench.choose('Import');
    await editor.workbench.answer('No radius is given', '1m');
    await eventually(editor.text).toContain('origin (8.55, 47)');
  });

  test('a plan shows its layers, and keeps its answers when a side file is bad', async () => {
    await start('plan', 'floor.dxf');
    await editor.preview.getByRole('checkbox', { name: 'Desks' }).check();
    await editor.preview.getByRole('checkbox', { name: 'Walls' }).uncheck();
    await editor.preview.getByRole('button', { name: 'Use these layers' }).click();
    await chooseOption('Region');
    await editor.chooseFile('scan.pdf');
    await editor.notification('This file is PDF');
    await chooseOption('Obstacles');
    await editor.chooseFile('bow-tie.csv');
    await editor.workbench.choose('Import');
    await editor.workbench.choose('Import as it is');
    await eventually(editor.text).toContain('wall (0, 1) (1, 1)');
    expect((await editor.text()).match(/^(wall|obstacle)/gm)).toEqual(['wall', 'obstacle', 'obstacle']);
  });

  test('a matrix of times asks for a time and for its sides', async () => {
    await start('distances', 'times.csv');
    await editor.workbench.choose('Import');
    await editor.workbench.answer('No radius is given', '15min');
    await editor.workbench.answer('The number of agents', '1');
    await editor.workbench.choose('Set sites in');
    await editor.workbench.choose('rows');
    await eventually(editor.text).toMatch(/set North covers farm$/m);
  });
});
