import { hasNamesOrRequirements } from '../../coverage/report.js';
import { describePayoff, describeStress } from '../../trials/wording.js';
import { element, Markup } from '../drawing/markup.js';
import type { Picture } from '../picture.js';
import { POSTER, renderPoster } from './poster.js';
import { renderSchedule } from './schedule.js';
import { renderBounds, renderPicks } from '../summary/tables.js';
import { PAPER_THEME } from '../drawing/theme.js';
import { renderWorths } from '../charts/worths.js';
import { renderZoneShares } from '../summary/zones.js';

const { background, text, muted, border, accent, bad, font } = PAPER_THEME;

const MOST_WORTHS = 100;

const STYLES = `
body { max-width: ${POSTER.width}px; margin: 0 auto 3em; background: ${background}; color: ${text}; font: 14px/1.45 ${font}; }
body > svg { max-width: 100%; height: auto; }
section { margin: 0 24px; }
h3, .muted, thead th { color: ${muted}; }
h3 { margin: 1.2em 0 0.3em; font-size: 1em; }
table { border-collapse: collapse; }
th, td { padding: 3px 20px 3px 0; border-bottom: 1px solid ${border}; font-weight: normal; text-align: left; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
svg.dot { margin-right: 6px; }
.bound { display: grid; grid-template-columns: 4em 1fr; gap: 1em; padding: 3px 0; border: 0; background: none; color: inherit; font: inherit; text-align: left; }
.worths { display: flex; flex-wrap: wrap; align-items: start; gap: 1em 3em; }
.device-plan { display: block; max-height: 90vh; margin: 1em auto; border: 1px solid ${border}; }
.device-plan .view { fill: ${accent}; fill-opacity: 0.08; stroke: ${accent}; stroke-opacity: 0.5; stroke-linejoin: round; }
.device .leader, .device .pointer, .device .tag { stroke: ${text}; }
.device .pointer { stroke-width: 2.5px; stroke-linecap: round; }
.device .tag { fill: ${background}; }
.schedule { width: 100%; font-size: 13px; }
.schedule th, .schedule td { padding-right: 12px; vertical-align: top; }
.schedule .number { white-space: nowrap; }
@media print {
  @page { size: landscape; margin: 12mm; }
  body > svg { max-height: 95vh; }
  .device-plan { max-height: 75vh; }
  .sheet { break-before: page; }
  tr, .bound, svg { break-inside: avoid; }
  h2, h3 { break-after: avoid; }
}
.verdict.impossible, .verdict.not-proved, .verdict.not-shown { color: ${bad}; }
`;

const HEAD = new Markup(`<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<style>${STYLES}</style>`);

/** One page that needs no script and no other file. */
export function renderReport(picture: Picture): string {
  const { scene, view } = picture;
  const { stress } = scene;
  const sentences = stress ? [describePayoff(stress.payoff), ...describeStress(stress, scene.field)] : [];
  const schedule = renderSchedule(scene, view);
  const coverage = hasNamesOrRequirements(scene.field) && renderZoneShares(scene);
  const body = element(
    'body',
    {},
    renderPoster(picture, PAPER_THEME),
    stress &&
      element(
        'section',
        {},
        element('h2', {}, 'Stress test'),
        sentences.map((sentence) => element('p', {}, sentence)),
        renderWorths(scene, stress, MOST_WORTHS),
      ),
    schedule && element('section', { class: 'sheet' }, element('h2', {}, 'Schedule'), schedule),
    coverage && element('section', {}, element('h2', {}, 'Coverage'), coverage),
    element('section', {}, element('h2', {}, 'Bounds'), renderBounds(scene, view)),
    scene.coverage &&
      element('section', {}, element('h2', {}, 'Picks'), renderPicks(scene, scene.coverage, view)),
  );
  const page = element(
    'html',
    { lang: 'en' },
    element('head', {}, HEAD, element('title', {}, scene.title)),
    body,
  );
  return `<!doctype html>\n${page.source}\n`;
}
