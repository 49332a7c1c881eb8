import { showName } from '../../model/names.js';
import type { Field, LinkFailure, Radio } from '../../model/network.js';
import { RADIO_TERMS, type RadioTerm, radioTermProblem } from '../../model/radio.js';
import type { Problems } from '../diagnostics.js';
import type { MeasuredRateNode, NumberNode, RadioNode, SyntaxTree } from '../syntax.js';
import { resolveRate } from './rate.js';
import type { Scope } from './scope.js';

/** The radio model and the measured rates. Each is absent if the file has none. */
export function resolveRadio(
  tree: SyntaxTree,
  scope: Scope,
  problems: Problems,
): Pick<Field, 'radio' | 'measuredRates'> {
  const [model, ...repeats] = tree.statements.filter((node) => node.kind === 'radio');
  for (const repeat of repeats) scope.reportDuplicate('The radio', repeat, model);
  const measured = tree.statements.filter((node) => node.kind === 'measured-rate');
  return {
    ...(model && { radio: resolveModel(model, scope, problems) }),
    ...(measured.length > 0 && { measuredRates: resolveMeasuredRates(measured, scope, problems) }),
  };
}

/** The `loss` of a wall or an obstacle, to spread into it. */
export function resolveLoss(loss: NumberNode | undefined, problems: Problems): { loss?: number } {
  return loss ? { loss: resolveTerm('wall', loss, problems) } : {};
}

function resolveModel({ terms }: RadioNode, scope: Scope, problems: Problems): Radio {
  for (const { name, position } of scope.agents) {
    if (position) continue;
    const message = `The radio's range needs every agent's position. Write it as: agent ${showName(name.text)} at (x, y)`;
    problems.error('no-position', name, message);
  }
  const radio: { -readonly [Term in keyof Radio]: number } = { range: terms.range.value };
  for (const term of RADIO_TERMS) {
    const written = terms[term];
    if (written) radio[term] = resolveTerm(term, written, problems);
  }
  return radio;
}

function resolveTerm(term: RadioTerm, written: NumberNode, problems: Problems): number {
  const problem = radioTermProblem(term, written.value);
  if (problem) problems.error(term === 'wall' ? 'bad-loss' : 'bad-radio', written, problem);
  return written.value;
}

/** In the order of the text. */
function resolveMeasuredRates(
  nodes: readonly MeasuredRateNode[],
  scope: Scope,
  problems: Problems,
): LinkFailure[] {
  const rates: LinkFailure[] = [];
  const firsts = new Map<number, MeasuredRateNode>();
  for (const node of nodes) {
    const rate = resolveRate(node.rate, problems);
    const [from, to] = [scope.resolve('agent', node.from), scope.resolve('agent', node.to)];
    if (from === undefined || to === undefined) continue;
    const key = from * scope.agents.length + to;
    const first = firsts.get(key);
    if (from === to) {
      problems.error('self-link', node, `${showName(node.from.text)} sends no message to itself.`);
    } else if (first) {
      const pair = `${showName(node.from.text)} -> ${showName(node.to.text)}`;
      scope.reportDuplicate(`The measured rate of ${pair}`, node, first);
    } else {
      firsts.set(key, node);
      rates.push({ from, to, rate });
    }
  }
  return rates;
}
