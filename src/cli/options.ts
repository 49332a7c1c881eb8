import { InvalidArgumentError, Option } from 'commander';
import { readShare } from '../language/parse/values.js';

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (!Number.isFinite(value) || value <= 0) throw new InvalidArgumentError('It must be a number above 0.');
  return value;
}

export function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || !Number.isSafeInteger(Number(text)) || Number(text) < least) {
      throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
    }
    return Number(text);
  };
}

export function parseShare(text: string): number {
  const share = readShare(text);
  if (share !== undefined) return share;
  throw new InvalidArgumentError('It must be a share between 0 and 1, such as 1/3, 0.33 or 33%.');
}

export function timeLimitOption(defaultSeconds: number): Option {
  return new Option('--time-limit <seconds>', 'the time for the whole command')
    .argParser(positiveNumber)
    .default(defaultSeconds);
}

export function jsonOption(): Option {
  return new Option('--json', 'print JSON');
}
