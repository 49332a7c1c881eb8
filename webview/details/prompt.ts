import type { Prompt, Tool } from '../../src/preview/tools/tool.js';
import { type Child, element } from '../../src/render/drawing/markup.js';
import { dataOf } from '../dom.js';
import { mapSurface } from '../focus.js';
import type { Store } from '../store.js';
import { chip } from './parts.js';

export function describePrompt({ text, isProblem, choices = [], question }: Prompt): Child {
  const chips = choices.map(({ id, title, isChosen }) =>
    chip({ 'data-choice': id, 'aria-pressed': String(isChosen) }, title),
  );
  const box = question && { placeholder: question.example, value: question.answer, 'aria-label': text };
  return element(
    'p',
    { class: isProblem && 'refusal' },
    `${text} `,
    chips,
    box && [element('input', { class: 'answer', ...box }), chip({ 'data-answer': 'typed' }, 'OK')],
  );
}

/** The box of a tool's question takes the keys as soon as it shows, and gives them back to the map. */
export function enableAnswers(details: HTMLElement, store: Store): void {
  const box = (): HTMLInputElement | null => details.querySelector('input');
  const answer = (): void => store.tools.answer(box()?.value ?? '');
  details.addEventListener('keydown', ({ key, target }) => key === 'Enter' && target === box() && answer());
  details.addEventListener('click', ({ target }) => dataOf(target, 'answer') && answer());

  let asking: Tool | undefined;
  store.subscribe(() => {
    const tool = box() ? store.tools.tool : undefined;
    if (tool === asking) return;
    asking = tool;
    (box() ?? mapSurface())?.focus({ preventScroll: !tool });
  });
}
