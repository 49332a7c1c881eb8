import type { Command } from 'commander';

export const dataCommands: (() => Command)[] = [];
