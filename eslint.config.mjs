import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const vscodeApi = { regex: '^vscode$', message: 'Only src/extension talks to VS Code.' };
const nodeApi = { regex: '^node:', message: 'The core and the webview do no I/O.' };
const toolkit = { regex: '^@vscode/webview-ui-toolkit', message: 'Go through webview/controls.ts.' };
const hosts = (...names) => ({
  regex: `^\\.{1,2}/(.*/)?(${names.join('|')})/`,
  message: 'Imports point from the hosts to the core, never to a host.',
});
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  { ignores: ['dist', 'out', '.vscode-test'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { curly: ['error', 'multi-line'], eqeqeq: 'error', 'no-nested-ternary': 'error' },
  },
  { files: ['test/e2e/**'], languageOptions: { globals: globals.browser } },
  { files: ['test/host/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/cli/**', 'src/extension/**', '**/node.ts', '**/node-*.ts'],
    rules: {
      ...forbid(vscodeApi, nodeApi, hosts('cli', 'extension', 'webview')),
      'no-console': 'error',
      'no-restricted-globals': ['error', 'process', 'window', 'fetch'],
    },
  },
  { files: ['src/cli/**'], rules: forbid(vscodeApi, hosts('extension', 'webview')) },
  { files: ['src/extension/**'], rules: forbid(hosts('cli', 'webview')) },
  { files: ['webview/**'], rules: forbid(vscodeApi, nodeApi, toolkit, hosts('cli', 'extension')) },
  { files: ['webview/controls.ts'], rules: forbid(vscodeApi, nodeApi, hosts('cli', 'extension')) },
);
