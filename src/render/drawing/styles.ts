import { FONT_SIZE } from './labels.js';
import { colorOf, type Theme } from './theme.js';

const ZONE_COLOR = colorOf(5);
const LOCAL_COLOR = colorOf(4);

/** The look of every picture. An element's `color` attribute carries its agent's colour. */
export function pictureStyles(theme: Theme): string {
  const { background, text, muted, border, accent, good, bad, font, imageFilter } = theme;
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

.picture .link .line { fill: none; stroke: currentColor; stroke-linejoin: round; }
.picture .link { color: ${muted}; stroke-width: 1.2px; }
.picture .link .arrow { fill: currentColor; }
.picture .map-links .link:not(.selected, .suggested, .worthy, .harmful, .lost) { color: ${text}; }
.picture .link.lit { color: ${text}; }
.picture .link.selected { color: ${accent}; }
.picture .link.suggested { color: ${good}; }
.picture .link.suggested .line { stroke-dasharray: 5 3; }
.picture .link.lit .line, .picture .link.suggested .line { stroke-width: 1.7px; }
.picture .link.worthy { color: ${good}; }
.picture .link.harmful, .picture .link.lost { color: ${bad}; }
.picture .link.harmful .line, .picture .link.lost .line { stroke-dasharray: 4 3; }
.picture .link.worthy .arrow { stroke: currentColor; stroke-linejoin: round; }
.picture .link.weak .line { stroke-dasharray: 6 3; }
.picture .link.dead .line { stroke-dasharray: 1 4; stroke-linecap: round; }
.picture .link.weak, .picture .link.dead { opacity: 0.65; }
.picture .radio-reach { fill: ${good}; fill-opacity: 0.12; stroke: ${good}; stroke-opacity: 0.5; stroke-linejoin: round; pointer-events: none; }
.picture .failure { stroke: ${bad}; stroke-width: 2.4px; stroke-linecap: round; }
.picture .link.selected .line { stroke-width: 3px; }

.picture .node .body { fill: currentColor; fill-opacity: 0.24; stroke: currentColor; stroke-width: 1.4px; }
.picture .node.dot .body { fill-opacity: 1; stroke: none; }
.picture .node .ring { fill: none; stroke: ${text}; stroke-width: 1.5px; }
.picture .node.selected .ring { stroke: ${accent}; stroke-width: 3px; }
.picture .node.blind .ring { stroke: ${bad}; stroke-width: 1.1px; stroke-dasharray: 3 2.5; }
.picture .node.assumed .ring { stroke-width: 1.5px; stroke-dasharray: 0.1 3.5; stroke-linecap: round; }
.picture .node.rival .ring { stroke: ${bad}; stroke-width: 2.4px; }
.picture .badge rect { fill: ${text}; }
.picture .badge text { fill: ${background}; font-size: 9px; font-weight: 600; }

.picture .region { fill: ${text}; fill-opacity: 0.04; stroke: ${muted}; stroke-width: 1.2px; }
.picture .region.bare { fill: none; }
.picture .plan-image { filter: ${imageFilter}; opacity: 0.65; }
.picture .zone { fill: ${ZONE_COLOR}; fill-opacity: 0.14; stroke: ${ZONE_COLOR}; stroke-dasharray: 1 3; stroke-width: 1.4px; stroke-linecap: round; }
.picture .zone.light { fill: ${muted}; stroke: ${muted}; }
.picture .obstacle { fill: ${muted}; fill-opacity: 0.35; stroke: ${muted}; stroke-width: 0.8px; stroke-linejoin: round; }
.picture .wall { fill: none; stroke: ${text}; stroke-width: 2px; stroke-linecap: round; stroke-linejoin: round; }
.picture .wall.fine { stroke-width: 1px; }
.picture .wall.selected { stroke: ${accent}; stroke-width: 3px; }
.picture .corner { fill: ${background}; stroke: ${accent}; stroke-width: 1.5px; }
.picture .corner.selected { fill: ${accent}; stroke-width: 3px; }

.picture .covered { fill-opacity: 0.34; }
.picture .on-plan .covered { fill-opacity: 0.13; }
.picture .unseen-tint { fill: ${bad}; fill-opacity: 0.13; }
.picture .unseen-line { stroke: ${bad}; stroke-width: 1.2px; stroke-opacity: 0.7; }
.picture .unseen.faint { opacity: 0.35; }
.picture .frequency { fill: ${accent}; shape-rendering: crispEdges; }
.picture .hatch { stroke: ${text}; stroke-width: 1px; }
.picture .overlap { opacity: 0.32; }
.picture .footprint .rim { fill: none; stroke: currentColor; stroke-width: 1.4px; stroke-linejoin: round; }
.picture .on-plan .footprint .rim { stroke-width: 1px; }
.picture .on-plan .footprint:not(.selected, .rival, .seen, .blind, .assumed) .rim { stroke-opacity: 0.55; }
.picture .footprint.unpicked .rim { stroke-width: 1px; stroke-dasharray: 3 3; stroke-opacity: 0.85; }
.picture .footprint.seen .rim { stroke: ${text}; stroke-width: 1.8px; }
.picture .footprint.blind .rim { stroke: ${bad}; stroke-width: 1.8px; stroke-dasharray: 6 3; }
.picture .footprint.assumed .rim, .picture .on-plan .footprint.assumed .rim { stroke: ${text}; stroke-width: 2px; stroke-opacity: 1; stroke-dasharray: 0.1 4.5; stroke-linecap: round; }
.picture .footprint.selected .rim, .picture .footprint.rival .rim { stroke-width: 2.4px; stroke-opacity: 1; }
.picture .on-plan .footprint.selected.unpicked .rim { stroke-width: 1.5px; }
.picture .on-plan .footprint.blind .rim { stroke-width: 1.3px; stroke-dasharray: 4 3; }
.picture .camera { fill: currentColor; stroke: ${background}; stroke-width: 1.4px; }
.picture .camera.unpicked { fill: ${background}; stroke: currentColor; }
.picture .camera.muffled { fill-opacity: 0.6; }
.picture .place { fill: none; stroke: ${bad}; stroke-width: 2px; }
.picture .place-halo { fill: none; stroke: ${background}; stroke-width: 5px; stroke-linecap: round; }
.picture .guide { fill: none; stroke: ${accent}; stroke-width: 1px; stroke-dasharray: 1 3; stroke-linecap: round; }
.picture .handle { fill: ${background}; stroke: ${accent}; stroke-width: 2px; }
.picture .ghost { fill: none; stroke: ${accent}; stroke-width: 2px; }
.picture .ghost.filled { fill: ${accent}; fill-opacity: 0.15; stroke-width: 1.5px; stroke-linejoin: round; }
.picture .target { fill: ${background}; stroke: ${bad}; stroke-width: 1.3px; }
.picture .target.reached { fill: ${text}; fill-opacity: 0.8; stroke: none; }
.picture .target.sometimes { fill: ${accent}; stroke: ${accent}; stroke-width: 0.8px; }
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
.picture .here.local, .picture .meter.local { fill: ${LOCAL_COLOR}; }
.picture .meter { fill: ${good}; }
.picture .meter.share { fill: ${accent}; }
.picture .tick { stroke: ${text}; stroke-opacity: 0.6; }
.picture .chosen { fill: ${accent}; font-weight: 600; }
.picture .distribution .bars { fill: ${muted}; fill-opacity: 0.55; }
.picture .distribution.own .bars { fill: ${accent}; fill-opacity: 0.85; }
.picture .mean { stroke: ${text}; stroke-width: 1.5px; }
.picture .pin { stroke: ${bad}; stroke-dasharray: 2 2; }
.picture .series { fill: none; stroke: currentColor; stroke-width: 1.4px; stroke-opacity: 0.6; }
.picture .level { stroke: ${text}; stroke-width: 1.2px; stroke-dasharray: 5 3; }
.picture .point.hollow { fill: ${background}; stroke: currentColor; stroke-width: 1.5px; }
.picture .point { fill: currentColor; stroke: ${background}; }
`;
}
