import type { Command } from 'commander';
import { runCommand } from './run.js';

export const coverageCommands: (() => Command)[] = [runCommand];
