import type { StressResult } from '../../trials/results.js';
import { formatEstimate } from '../../trials/wording.js';
import { type Child, element, type Markup, type MarkupAttributes } from '../drawing/markup.js';
import type { Scene } from '../scene.js';
import { agentChip } from '../summary/tables.js';

/** The links that are worth most and the agents whose failure costs most, so many of each. */
export function renderWorths(scene: Scene, { links, agents }: StressResult, mostRows: number): Markup {
  const row = (data: MarkupAttributes, name: Child, mean: number, error: number): Markup =>
    element(
      'tr',
      data,
      element('th', { scope: 'row' }, name),
      element('td', { class: 'number' }, formatEstimate({ mean, error })),
    );
  const table = (subject: string, measure: string, rows: readonly Markup[]): Child => {
    const headings = [
      element('th', { scope: 'col' }, subject),
      element('th', { scope: 'col', class: 'number' }, measure),
    ];
    const head = element('thead', {}, element('tr', {}, headings));
    return rows.length > 0 && element('table', { class: 'listing' }, head, element('tbody', {}, rows));
  };
  const linkRows = links
    .slice(0, mostRows)
    .map(({ from, to, worth, error }) =>
      row(
        { 'data-link': `${from} ${to}` },
        [agentChip(scene, from), ' → ', agentChip(scene, to)],
        worth,
        error,
      ),
    );
  const agentRows = agents
    .slice(0, mostRows)
    .map(({ agent, cost, error }) => row({ 'data-agent': agent }, agentChip(scene, agent), cost, error));
  return element(
    'div',
    { class: 'worths' },
    table('Link', 'Worth', linkRows),
    table('Agent', 'Cost of its failure', agentRows),
  );
}
