import { InvalidArgumentError, Option } from 'commander';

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

export function timeLimitOption(defaultSeconds: number): Option {
  return new Option('--time-limit <seconds>', 'the time for the whole command')
    .argParser(positiveNumber)
    .default(defaultSeconds);
}

export function jsonOption(): Option {
  return new Option('--json', 'print JSON');
}
