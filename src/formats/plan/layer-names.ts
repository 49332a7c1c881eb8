/** An external reference puts its own name before its layers: `annex|A-WALL`, or `annex$0$A-WALL` once bound. */
const XREF_PREFIX = /^.*(\||\$\d+\$)/;
/** Commas part the names, but not inside double quotes. */
const LISTED_NAME = /\s*("(?:[^"]|"")*"[^,]*|[^,]+)/g;

export function withoutXref(layer: string): string {
  return layer.replace(XREF_PREFIX, '');
}

/** Gives a layer's name without its xref's prefix, unless that is needed to tell it from another of these. */
export function shortNamer(layers: readonly { readonly name: string }[]): (name: string) => string {
  const counts = new Map<string, number>();
  for (const { name } of layers) counts.set(withoutXref(name), (counts.get(withoutXref(name)) ?? 0) + 1);
  return (name) => (counts.get(withoutXref(name)) === 1 ? withoutXref(name) : name);
}

export function splitNames(list: string): string[] {
  return Array.from(list.matchAll(LISTED_NAME), (match) => match[1].trim()).filter(Boolean);
}

/** The name that stands for this layer and no other. */
export function exactName(layer: string): string {
  return `"${layer.replaceAll('"', '""')}"`;
}

export function hasWildcard(name: string): boolean {
  return !name.startsWith('"') && /[*?]/.test(name);
}

/**
 * A name fits a layer in any letter case, with or without its xref's prefix, and as one folder of a path such as
 * `Ground/Walls`. `*` stands for any text and `?` for one character. A name in double quotes fits only itself.
 */
export function layerTest(name: string): (layer: string) => boolean {
  if (/^".*"$/.test(name)) return (layer) => exactName(layer).toLowerCase() === name.toLowerCase();
  const pattern = name
    .normalize('NFC')
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const test = new RegExp(`(^|/)${pattern}(/|$)`, 'iu');
  return (layer) => test.test(layer) || test.test(withoutXref(layer));
}

/** Reads `A-WALL=12, A-GLAZ=1.5dB`. Gives nothing unless each entry is a name and a number. */
export function parseLosses(list: string): { name: string; loss: number }[] | undefined {
  const entries = splitNames(list).map((entry) => /^(.+)=\s*(\d{1,3}(?:\.\d+)?)\s*(?:dB)?$/i.exec(entry));
  if (entries.length === 0 || !entries.every((entry) => entry !== null)) return undefined;
  return entries.map(([, name, loss]) => ({ name: name.trim(), loss: Number(loss) }));
}
