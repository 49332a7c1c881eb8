import type { ElkNode } from 'elkjs/lib/elk-api.js';
import { type Dag, type Link, linksOf } from '../../model/dag.js';
import { type GraphLayout, NODE_HEIGHT } from './layout.js';
import { plainLayout } from './plain.js';
import { transitiveReduction } from './reduction.js';

const MOST_AGENTS = 2500;
/** ELK recurses along paths, and a deep graph in layers is too thin to read anyway. */
const MOST_ROUNDS = 150;
/** ELK's time goes with the layers that links cross. */
const MOST_CROSSED_LAYERS = 5000;
/** Up to here every link is routed, not only those of the transitive reduction. */
const FEW_LINKS = 30;

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'DOWN',
  'elk.edgeRouting': 'POLYLINE',
  'elk.aspectRatio': '1',
  'elk.padding': '[top=0,left=0,bottom=0,right=0]',
  'elk.spacing.nodeNode': '10',
  'elk.spacing.edgeNode': '5',
  'elk.spacing.edgeEdge': '2',
  'elk.spacing.componentComponent': '16',
  'elk.layered.spacing.nodeNodeBetweenLayers': '26',
  'elk.layered.spacing.edgeNodeBetweenLayers': '4',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '0',
  'elk.layered.edgeRouting.polyline.slopedEdgeZoneWidth': '0',
  'elk.layered.nodePlacement.strategy': 'SIMPLE',
  'elk.layered.thoroughness': '1',
};

const FEW_LINKS_OPTIONS = {
  'elk.spacing.nodeNode': '22',
  'elk.spacing.edgeNode': '12',
  'elk.spacing.edgeEdge': '8',
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
  'elk.layered.thoroughness': '7',
};

/** Layers by ELK, or plain ones if the graph is past what ELK does in a few seconds. */
export async function layeredLayout(dag: Dag, widths: readonly number[]): Promise<GraphLayout> {
  const links = linksToRoute(dag);
  if (!links) return plainLayout(dag, widths);

  const { default: Elk } = await import('elkjs/lib/elk.bundled.js');
  const result = await new Elk().layout<ElkNode>({
    id: 'network',
    layoutOptions: dag.linkCount <= FEW_LINKS ? { ...OPTIONS, ...FEW_LINKS_OPTIONS } : OPTIONS,
    children: widths.map((width, agent) => ({ id: `a${agent}`, width, height: NODE_HEIGHT })),
    edges: links.map(([from, to], index) => ({
      id: `l${index}`,
      sources: [`a${from}`],
      targets: [`a${to}`],
    })),
  });

  const centers = (result.children ?? []).map(({ x = 0, y = 0 }, agent) => {
    return { x: x + widths[agent] / 2, y: y + NODE_HEIGHT / 2 };
  });
  const routes = links.map(([from, to], index) => {
    const bends = result.edges?.[index].sections?.[0]?.bendPoints ?? [];
    return { from, to, bends: bends.map(({ x, y }) => ({ x, y })) };
  });
  return { kind: 'elk', width: result.width ?? 0, height: result.height ?? 0, centers, routes };
}

function linksToRoute(dag: Dag): Link[] | undefined {
  if (dag.size > MOST_AGENTS || dag.rounds > MOST_ROUNDS) return undefined;
  const links = dag.linkCount <= FEW_LINKS ? linksOf(dag) : transitiveReduction(dag);
  const crossed = links.reduce((sum, [from, to]) => sum + dag.round[to] - dag.round[from], 0);
  return crossed <= MOST_CROSSED_LAYERS ? links : undefined;
}
