import type { Command } from 'commander';
import { checkCommand } from './check.js';
import { formatCommand } from './format.js';

export const textCommands: (() => Command)[] = [checkCommand, formatCommand];
