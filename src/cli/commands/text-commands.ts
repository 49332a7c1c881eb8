import type { Command } from 'commander';

export const textCommands: (() => Command)[] = [];
