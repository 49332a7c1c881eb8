export const THEME_COLORS = ['background', 'text', 'muted', 'border', 'accent', 'good', 'bad'] as const;

/** Any CSS colours: the preview passes the editor's variables, an export passes fixed ones. */
export type Theme = Readonly<Record<(typeof THEME_COLORS)[number] | 'font', string>> & {
  /** A CSS filter for the plan's image. */
  readonly imageFilter: string;
};

export const PAPER_THEME: Theme = {
  background: '#ffffff',
  text: '#24292f',
  muted: '#656d76',
  border: '#d0d7de',
  accent: '#0969da',
  good: '#1a7f37',
  bad: '#cf222e',
  font: "'Segoe UI', 'Helvetica Neue', Arial, sans-serif",
  imageFilter: 'none',
};

/** Of middle lightness, so that one set serves light and dark. Labels say all that these do. */
const AGENT_COLORS = [
  '#3d8fe0',
  '#ee8a2b',
  '#34ab72',
  '#de5b8d',
  '#9a72e0',
  '#c4a312',
  '#1fb0c2',
  '#e25f4c',
  '#84ab2e',
  '#6a7de8',
  '#b5794a',
  '#c567cc',
];

/** For a strategy that is no one agent's. */
export const FIXED_COLOR = '#8a929c';

/** For all that is seen of a floor plan. */
export const SEEN_COLOR = AGENT_COLORS[0];

export function colorOf(index: number): string {
  return AGENT_COLORS[index % AGENT_COLORS.length];
}
