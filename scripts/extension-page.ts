import fs from 'node:fs';
import path from 'node:path';

const LINK = /(!?)\[([^\]]*)\]\((?![a-z]+:|#)([^)\s]+)\)/g;
const IMAGE_TYPES: Readonly<Record<string, string | undefined>> = {
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.jpg': 'image/jpeg',
};
const MANUAL_NOTE = 'The manual comes with the extension: run **Subnet: Open manual** from the palette.';

/**
 * A Markdown file as VS Code's page of an installed extension can show it. That page resolves no relative
 * address, so pictures are embedded, and links become their text.
 */
export function extensionPageOf(file: string): string {
  const markdown = fs.readFileSync(file, 'utf8');
  const page = markdown.replace(LINK, (_, mark: string, text: string, target: string) => {
    const type = mark === '!' && IMAGE_TYPES[path.extname(target)];
    if (!type) return text;
    const content = fs.readFileSync(path.resolve(path.dirname(file), target), 'base64');
    return `![${text}](data:${type};base64,${content})`;
  });
  return markdown.includes('](docs/') ? `${page}\n${MANUAL_NOTE}\n` : page;
}
