import type { Command } from 'commander';
import { boundsCommand } from './bounds.js';
import { witnessCommand } from './witness.js';

export const guaranteeCommands: (() => Command)[] = [boundsCommand, witnessCommand];
