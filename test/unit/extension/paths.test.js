import { expect, test, vi } from 'vitest';
import { isInside, isSameFile } from '../../../src/extension/paths.ts';

const file = (path, scheme = 'file') => ({ scheme, authority: '', path });

test.each([
  ['win32', true],
  ['darwin', true],
  ['linux', false],
])('on %s, that paths which differ in case are the same is %s', (platform, isSame) => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  expect(isSameFile(file('/C:/Site/Plan.PNG'), file('/c:/site/plan.png'))).toBe(isSame);
  expect(isInside(file('/C:/Site/'), file('/c:/site/plans/a.png'))).toBe(isSame);
  expect(isSameFile(file('/A', 'vscode-vfs'), file('/a', 'vscode-vfs'))).toBe(false);
});

test('a folder holds neither itself nor a folder whose name starts like its own', () => {
  const inside = (folder, path) => isInside(file(folder), file(path));
  expect([inside('/a', '/a'), inside('/a', '/ab/c'), inside('/', '/a')]).toEqual([false, false, true]);
});
