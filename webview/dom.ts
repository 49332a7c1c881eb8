import type { Markup } from '../src/render/drawing/markup.js';

const drawn = new WeakMap<Element, string>();

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

export function createSvg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  className: string,
): SVGElementTagNameMap[Tag] {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  node.setAttribute('class', className);
  return node;
}

/** Replaces the content if it differs, and keeps the keyboard's focus where it was. */
export function draw(container: Element, markup: Markup): void {
  if (drawn.get(container) === markup.source) return;
  drawn.set(container, markup.source);
  const focusable = (): HTMLElement[] => [...container.querySelectorAll<HTMLElement>('button, [tabindex]')];
  const focused = document.activeElement;
  const position =
    focused !== container && container.contains(focused) ? focusable().indexOf(focused as HTMLElement) : -1;
  container.innerHTML = markup.source;
  if (position >= 0) focusable()[position]?.focus({ preventScroll: true });
}

/** The value of `data-NAME` on the target or the nearest element around it that has one. */
export function dataOf(target: EventTarget | null, name: string): string | undefined {
  const holder = target instanceof Element ? target.closest(`[data-${name}]`) : null;
  return holder?.getAttribute(`data-${name}`) ?? undefined;
}

export function onResize(node: Element, listener: () => void): void {
  new ResizeObserver(listener).observe(node);
}
