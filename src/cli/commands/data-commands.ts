import type { Command } from 'commander';
import { experimentCommand } from './experiment.js';
import { exportCommand } from './export.js';
import { generateCommand } from './generate.js';
import { importCommand } from './import.js';

export const dataCommands: (() => Command)[] = [
  importCommand,
  exportCommand,
  generateCommand,
  experimentCommand,
];
