import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layerZones } from './eslint.layers.mjs';

const vscodeApi = { regex: '^vscode$', message: 'Only src/extension talks to VS Code.' };
const nodeApi = { regex: '^node:', message: 'Only src/cli and files named node.ts or node-*.ts use Node.' };
const toolkit = { regex: '^@vscode/webview-ui-toolkit', message: 'Go through webview/controls.ts.' };
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const NODE_FILES = ['src/**/node.ts', 'src/**/node-*.ts'];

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
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      ...forbid(vscodeApi, nodeApi, toolkit),
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones: layerZones() }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**', 'src/extension/**', ...NODE_FILES],
    rules: { 'no-console': 'error', 'no-restricted-globals': ['error', 'process', 'window', 'fetch'] },
  },
  { files: ['src/cli/**', ...NODE_FILES], rules: forbid(vscodeApi) },
  { files: ['src/extension/**'], rules: forbid(nodeApi) },
  {
    files: ['src/extension/**/node.ts', 'src/extension/**/node-*.ts'],
    rules: { 'no-restricted-imports': 'off' },
  },
  { files: ['webview/controls.ts'], rules: forbid(vscodeApi, nodeApi) },
);
