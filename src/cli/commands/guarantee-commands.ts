import type { Command } from 'commander';

export const guaranteeCommands: (() => Command)[] = [];
