import type { Command } from 'commander';
import { importCommand } from './import.js';

export const dataCommands: (() => Command)[] = [importCommand];
