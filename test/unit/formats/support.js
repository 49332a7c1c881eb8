import fs from 'node:fs';
import { readNetwork } from '../../../src/language/read.js';
import { dagOf, linksOf } from '../../../src/model/dag.js';

export function fixture(name) {
  return { name, text: fs.readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8') };
}

export function piped(text) {
  return { name: '-', text };
}

/** The agents and links of a .subnet text, by name. */
export function graphOf(text) {
  const { agents, graph } = readNetwork(text);
  const names = agents.map((agent) => agent.name);
  return { agents: names, links: linksOf(dagOf(graph)).map(([from, to]) => `${names[from]}>${names[to]}`) };
}

/** What a call throws, as plain data. */
export function failureOf(call) {
  try {
    call();
  } catch (error) {
    const { code, message, file, place, remedy } = error;
    return { code, message, file, line: place?.line, option: remedy?.option, choices: remedy?.choices };
  }
  throw new Error('Nothing was thrown.');
}
