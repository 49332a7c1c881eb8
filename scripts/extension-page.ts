import fs from 'node:fs';

const RELATIVE_LINK = /(!?)\[([^\]]*)\]\((?![a-z]+:|#)[^)\s]+\)/g;
const MANUAL_NOTE = 'The manual, with its pictures, comes with the extension: run **Subnet: Open manual**.';

/**
 * A Markdown file as VS Code's page of an installed extension can show it. That page follows no relative link,
 * and shows only pictures from the web, not even embedded ones. So links become their text, and pictures go.
 */
export function extensionPageOf(file: string): string {
  const markdown = fs.readFileSync(file, 'utf8');
  const page = markdown.replace(RELATIVE_LINK, (_, isPicture: string, text: string) =>
    isPicture ? '' : text,
  );
  return markdown.includes('](docs/') ? `${page}\n${MANUAL_NOTE}\n` : page;
}
