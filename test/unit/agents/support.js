import { readNetwork } from '../../../src/language/read.js';

export const PROTOCOLS = ['greedy', 'revise 3', 'auction'];

/** Six crowded agents with three disks each, and about half of all links. */
export function randomTeam(random, protocol, withDefaults, more = '') {
  const number = (size) => (size * random()).toFixed(3);
  const names = [...'abcdef'];
  const agents = names.map((name) => {
    const disks = [0, 1, 2].map(
      (at) => `disk d${at} at (${number(3)}, ${number(3)}) radius 1${number(0.2).slice(1)}`,
    );
    return `agent ${name} { ${disks.join('; ')}${withDefaults ? '; default d0' : ''} }`;
  });
  const links = names.flatMap((from, at) =>
    names.slice(at + 1).flatMap((to) => (random() < 0.5 ? [`${from} -> ${to}`] : [])),
  );
  return readNetwork([`protocol ${protocol}`, more, ...agents, ...links].join('\n'));
}
