import { type Theme, THEME_COLORS } from '../src/render/drawing/theme.js';

/** The variables are set from the editor's in styles.css. */
export const EDITOR_THEME = {
  ...Object.fromEntries(THEME_COLORS.map((name) => [name, `var(--subnet-${name})`])),
  font: 'var(--vscode-font-family)',
  imageFilter: 'var(--subnet-image-filter)',
} as Theme;

/** The theme's colours as they are now, for a picture that leaves the editor. */
export function resolvedTheme(): Theme {
  const probe = document.body.appendChild(document.createElement('span'));
  const colors = THEME_COLORS.map((name) => {
    probe.style.color = EDITOR_THEME[name];
    return [name, getComputedStyle(probe).color];
  });
  probe.remove();
  const body = getComputedStyle(document.body);
  const imageFilter = body.getPropertyValue('--subnet-image-filter');
  return { ...Object.fromEntries(colors), font: body.fontFamily, imageFilter } as Theme;
}
