import type { ElkNode } from 'elkjs/lib/elk-api.js';
import { type Dag, type Link, linksOf } from '../../model/dag.js';
import type { Point } from '../../model/network.js';
import { type GraphLayout, NODE_HEIGHT } from './layout.js';
import { narrowLayers } from './narrow-layers.js';
import { plainLayout } from './plain.js';
import { transitiveReduction } from './reduction.js';
import { isWithinElkBudget } from './work.js';

const MOST_AGENTS = 2500;
/** ELK recurses along paths, and a deep graph in layers is too thin to read anyway. */
const MOST_ROUNDS = 150;
/** Up to here every link is routed, not only those of the transitive reduction. */
const FEW_LINKS = 30;
const FEW_AGENTS = 20;
const MOST_NAMES_IN_VIEW = 150;
const NODE_GAP = 8;
const LAYER_GAP = 22;
const LAYER_PITCH = NODE_HEIGHT + LAYER_GAP;
const MOST_SPREAD = { x: 2.2, y: 40 };

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'DOWN',
  'elk.edgeRouting': 'POLYLINE',
  'elk.aspectRatio': '1.5',
  'elk.padding': '[top=0,left=0,bottom=0,right=0]',
  'elk.spacing.nodeNode': String(NODE_GAP),
  'elk.spacing.edgeNode': '3',
  'elk.spacing.edgeEdge': '1',
  'elk.spacing.componentComponent': '12',
  'elk.layered.spacing.nodeNodeBetweenLayers': String(LAYER_GAP),
  'elk.layered.spacing.edgeNodeBetweenLayers': '0',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '0',
  'elk.layered.edgeRouting.polyline.slopedEdgeZoneWidth': '0',
  'elk.layered.nodePlacement.strategy': 'SIMPLE',
  'elk.layered.thoroughness': '1',
};

const SMALL_GRAPH_OPTIONS = {
  'elk.spacing.nodeNode': '22',
  'elk.spacing.edgeNode': '12',
  'elk.spacing.edgeEdge': '8',
  'elk.layered.spacing.nodeNodeBetweenLayers': '28',
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
  'elk.layered.thoroughness': '7',
};

const GIVEN_LAYERS_OPTIONS = {
  'elk.layered.layering.strategy': 'INTERACTIVE',
  'elk.separateConnectedComponents': 'false',
  'elk.layered.thoroughness': '3',
};

/** Layers by ELK, or plain ones if the graph is past what ELK does in a few seconds. */
export async function layeredLayout(dag: Dag, widths: readonly number[]): Promise<GraphLayout> {
  const links = linksToRoute(dag);
  if (!links) return plainLayout(dag, widths);
  const isSmall = dag.size <= FEW_AGENTS && dag.linkCount <= FEW_LINKS;
  const layers = isSmall ? undefined : squareLayers(dag, widths);

  const { default: Elk } = await import('elkjs/lib/elk.bundled.js');
  const result = await new Elk().layout<ElkNode>({
    id: 'network',
    layoutOptions: { ...OPTIONS, ...(isSmall && SMALL_GRAPH_OPTIONS), ...(layers && GIVEN_LAYERS_OPTIONS) },
    children: widths.map((width, agent) => {
      return { id: `a${agent}`, width, height: NODE_HEIGHT, x: 0, y: (layers?.[agent] ?? 0) * LAYER_PITCH };
    }),
    edges: links.map(([from, to], index) => ({
      id: `l${index}`,
      sources: [`a${from}`],
      targets: [`a${to}`],
    })),
  });
  return layoutOf(result, links);
}

/** Where the names could all be read in one view, layers that make the drawing about square. */
function squareLayers(dag: Dag, widths: readonly number[]): number[] | undefined {
  // Many small parts read better apart, as ELK packs them.
  if (dag.size > MOST_NAMES_IN_VIEW || dag.linkCount < 0.8 * dag.size) return undefined;
  const meanPitch = widths.reduce((sum, width) => sum + width + NODE_GAP, 0) / dag.size;
  return narrowLayers(dag, Math.ceil(Math.sqrt((dag.size * LAYER_PITCH) / meanPitch)));
}

/** Spreads ELK's drawing along its short side, since panes are about square and links need the room. */
function layoutOf(
  { width = 0, height = 0, children = [], edges = [] }: ElkNode,
  links: readonly Link[],
): GraphLayout {
  const spreadX = Math.min(MOST_SPREAD.x, Math.max(1, height / width || 1));
  const spreadY = height > NODE_HEIGHT ? Math.min(MOST_SPREAD.y, Math.max(1, width / height)) : 1;
  const spread = (x: number, y: number): Point => ({ x: x * spreadX, y: y * spreadY });

  const centers = children.map(({ x = 0, y = 0, width: across = 0 }) =>
    spread(x + across / 2, y + NODE_HEIGHT / 2),
  );
  const routes = links.map(([from, to], index) => {
    const bends = edges[index].sections?.[0]?.bendPoints ?? [];
    return { from, to, bends: bends.map(({ x, y }) => spread(x, y)) };
  });
  return { kind: 'elk', width: width * spreadX, height: height * spreadY, centers, routes };
}

function linksToRoute(dag: Dag): Link[] | undefined {
  if (dag.size > MOST_AGENTS || dag.rounds > MOST_ROUNDS) return undefined;
  const links = dag.linkCount <= FEW_LINKS ? linksOf(dag) : transitiveReduction(dag);
  return isWithinElkBudget(dag, links) ? links : undefined;
}
