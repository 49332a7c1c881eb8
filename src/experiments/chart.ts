import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

const WIDTH = 760;
const PLOT_HEIGHT = 340;
const TITLE_HEIGHT = 64;
const LEGEND_ROW = 19;
const MARGIN_LEFT = 70;
const MARGIN_BOTTOM = 52;

/** Okabe and Ito's colours, each with a symbol of its own for readers who cannot tell them apart. */
const STYLES = [
  { color: '#0072b2', symbol: 'circle' },
  { color: '#d55e00', symbol: 'triangle' },
  { color: '#009e73', symbol: 'square' },
  { color: '#cc79a7', symbol: 'diamond' },
  { color: '#555555', symbol: 'cross' },
  { color: '#e69f00', symbol: 'wye' },
  { color: '#000000', symbol: 'star' },
] as const;

export type SeriesStyle = (typeof STYLES)[number];

export interface Series {
  readonly label: string;
  marks(style: SeriesStyle): Plot.Markish;
}

export interface Chart {
  readonly title: string;
  readonly subtitle: string;
  readonly x: Plot.ScaleOptions;
  readonly y: Plot.ScaleOptions;
  readonly series: readonly Series[];
}

/** An SVG file that stands alone. Plot's own titles and legends are HTML, so these are drawn as marks. */
export function drawChart({ title, subtitle, x, y, series }: Chart): string {
  const { document } = parseHTML('<html></html>');
  const marginTop = marginAbove(series);
  const atTop = (top: number, dx = 0) => ({ frameAnchor: 'top-left', dx, dy: top - marginTop }) as const;
  const legend = series.flatMap(({ label }, index) => {
    const top = TITLE_HEIGHT + LEGEND_ROW * index;
    const { color, symbol } = STYLES[index];
    return [
      Plot.dot([0], { ...atTop(top + 5, 5), fill: color, symbol, r: 4.5 }),
      Plot.text([label], atTop(top, 18)),
    ];
  });

  const svg = Plot.plot({
    document,
    ariaLabel: `${title}. ${subtitle}`,
    width: WIDTH,
    height: heightOf(series),
    marginTop,
    marginRight: 28,
    marginBottom: MARGIN_BOTTOM,
    marginLeft: MARGIN_LEFT,
    x: { labelAnchor: 'center', labelArrow: 'none', labelOffset: 40, ...x },
    y: { labelAnchor: 'center', labelArrow: 'none', labelOffset: 56, grid: true, nice: true, ...y },
    marks: [
      Plot.frame({ stroke: '#bbbbbb' }),
      ...series.map((one, index) => one.marks(STYLES[index])),
      Plot.text([title], { ...atTop(16), fontSize: 17, fontWeight: 'bold' }),
      Plot.text([subtitle], { ...atTop(39), fill: '#555555' }),
      ...legend,
    ],
  });

  const attributes = { xmlns: 'http://www.w3.org/2000/svg', color: '#1a1a1a', 'font-size': '13' };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, value);
  svg.insertAdjacentHTML('afterbegin', '<rect width="100%" height="100%" fill="#ffffff"></rect>');
  return `${svg.outerHTML}\n`;
}

/** Several charts in one SVG file, one below the other. */
export function drawCharts(charts: readonly Chart[]): string {
  let height = 0;
  const groups = charts.map((chart) => {
    const group = `<g transform="translate(0 ${height})">${drawChart(chart)}</g>`;
    height += heightOf(chart.series);
    return group;
  });
  const size = `width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${groups.join('')}</svg>\n`;
}

function marginAbove(series: readonly Series[]): number {
  return TITLE_HEIGHT + LEGEND_ROW * series.length + 8;
}

function heightOf(series: readonly Series[]): number {
  return marginAbove(series) + PLOT_HEIGHT + MARGIN_BOTTOM;
}
