import { FONT_SIZE } from './labels.js';
import type { Theme } from './theme.js';

/** The look of every picture. An element's `color` attribute carries its agent's colour. */
export function pictureStyles({ background, text, muted, border, accent, good, bad, font }: Theme): string {
  return `
.picture { font-family: ${font}; font-size: ${FONT_SIZE}px; fill: ${text}; }
.picture .paper { fill: ${background}; }
.picture .frame { fill: none; stroke: ${border}; }
.picture .muted { fill: ${muted}; }
.picture .strong { font-weight: 600; }
.picture .centered { text-anchor: middle; }
.picture .halo { stroke: ${background}; stroke-width: 2.5px; stroke-opacity: 0.85; stroke-linejoin: round; paint-order: stroke; }
.picture .dim { opacity: 0.4; }
.picture .hit { fill: none; stroke: transparent; stroke-width: 9px; }

.picture .link { color: ${muted}; }
.picture .link .line { fill: none; stroke: currentColor; stroke-width: 1.2px; stroke-linejoin: round; }
.picture .link .arrow { fill: currentColor; }
.picture .link.lit { color: ${text}; }
.picture .link.selected { color: ${accent}; }
.picture .link.suggested { color: ${good}; }
.picture .link.suggested .line { stroke-dasharray: 5 3; }
.picture .link.lit .line, .picture .link.suggested .line { stroke-width: 1.7px; }
.picture .link.selected .line { stroke-width: 3px; }

.picture .node .body { fill: currentColor; fill-opacity: 0.24; stroke: currentColor; stroke-width: 1.4px; }
.picture .node.dot .body { fill-opacity: 1; stroke: none; }
.picture .node .ring { fill: none; stroke: ${text}; stroke-width: 1.5px; }
.picture .node.selected .ring { stroke: ${accent}; stroke-width: 3px; }
.picture .node.blind .ring { stroke: ${bad}; stroke-width: 1.1px; stroke-dasharray: 3 2.5; }
.picture .badge rect { fill: ${text}; }
.picture .badge text { fill: ${background}; font-size: 9px; font-weight: 600; }

.picture .region { fill: ${text}; fill-opacity: 0.04; stroke: ${muted}; stroke-width: 1.2px; }
.picture .covered { fill: currentColor; fill-opacity: 0.34; }
.picture .hatch { stroke: ${text}; stroke-opacity: 0.55; stroke-width: 1px; }
.picture .disk .rim { fill: none; stroke: currentColor; stroke-width: 1.4px; }
.picture .disk.unpicked .rim { stroke-width: 1px; stroke-dasharray: 3 3; stroke-opacity: 0.85; }
.picture .crowded .disk.unpicked.plain .rim { stroke-opacity: 0.35; }
.picture .disk.unowned { color: ${muted}; }
.picture .disk.seen .rim { stroke: ${text}; stroke-width: 1.8px; }
.picture .disk.blind .rim { stroke: ${bad}; stroke-width: 1.8px; stroke-dasharray: 6 3; }
.picture .disk.selected .rim { stroke-width: 2.6px; stroke-opacity: 1; }
.picture .handle { fill: ${background}; stroke: ${accent}; stroke-width: 2px; }
.picture .ghost { fill: none; stroke: ${accent}; stroke-width: 2px; }
.picture .target { fill: ${background}; stroke: ${bad}; stroke-width: 1.3px; }
.picture .target.reached { fill: ${text}; fill-opacity: 0.8; stroke: none; }
.picture .station { fill: currentColor; stroke: ${background}; stroke-width: 1px; }
.picture .tether { stroke: currentColor; stroke-width: 1px; stroke-opacity: 0.7; }
.picture .ruler { fill: none; stroke: ${text}; stroke-width: 1.2px; }

.picture .track { fill: ${text}; fill-opacity: 0.1; }
.picture .promised { fill: ${good}; }
.picture .open { fill: ${good}; fill-opacity: 0.35; }
.picture .stem { fill: none; stroke: ${muted}; stroke-opacity: 0.6; }
.picture .grid { stroke: ${text}; stroke-opacity: 0.1; }
.picture .lower { fill: ${good}; }
.picture .upper { fill: ${bad}; }
.picture .here { fill: ${accent}; stroke: ${background}; }
.picture .chosen { fill: ${accent}; font-weight: 600; }
.picture .series { fill: none; stroke: currentColor; stroke-width: 1.4px; stroke-opacity: 0.6; }
.picture .point { fill: currentColor; stroke: ${background}; }
`;
}
