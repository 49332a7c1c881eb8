import type { Command } from 'commander';

export const coverageCommands: (() => Command)[] = [];
