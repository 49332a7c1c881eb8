import type { Point } from '../../model/network.js';
import { escapeXml } from '../../text/xml.js';

/** SVG or HTML that is safe as it stands. Any plain string that joins it is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Child = Markup | string | false | null | undefined | readonly Child[];
export type MarkupAttributes = Readonly<Record<string, string | number | false | undefined>>;

export function element(tag: string, attributes: MarkupAttributes, ...children: Child[]): Markup {
  let source = `<${tag}`;
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined || value === false) continue;
    source += ` ${name}="${typeof value === 'number' ? pixels(value) : escapeXml(value)}"`;
  }
  return new Markup(`${source}>${sourceOf(children)}</${tag}>`);
}

export function fragment(...children: Child[]): Markup {
  return new Markup(sourceOf(children));
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

/** A point as path data has it. */
export function pair({ x, y }: Point): string {
  return `${pixels(x)} ${pixels(y)}`;
}

export function pixels(value: number): number {
  return Math.round(value * 100) / 100;
}

function sourceOf(child: Child): string {
  if (!child) return '';
  if (child instanceof Markup) return child.source;
  return typeof child === 'string' ? escapeXml(child) : child.map(sourceOf).join('');
}
