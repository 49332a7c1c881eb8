import { barriersOf } from '../../geometry/barriers.js';
import { boxAround } from '../../geometry/outline.js';
import type { Field } from '../../model/network.js';
import { appendLines, type TextEdit } from '../../language/edits/text-edit.js';
import type { PlacingRequest } from '../../placing/request.js';
import { describePlacingProgress } from '../../placing/wording.js';
import { sizesOf } from '../../shapes/sensor.js';
import { isSensor } from '../../shapes/table.js';
import { type TaskContext, validText } from './task.js';

const USUAL = { cover: 0.95, angle: 90, radiiAcross: 3 };

interface SensorProposal {
  /** Of the text that `edit` is for. */
  readonly version: number;
  /** Absent if no sensor is needed. */
  readonly edit?: TextEdit;
  readonly summary: string;
}

export async function proposeSensors(
  { uri, request }: { uri: string; request: PlacingRequest },
  context: TaskContext,
): Promise<SensorProposal> {
  const { pool, signal, report } = context;
  const { revision, network } = validText(context, uri);
  const { lines, summary } = await pool.run(
    'place',
    { network, request },
    { signal, onProgress: (progress) => report({ message: describePlacingProgress(progress) }) },
  );
  const edit = lines.length > 0 ? appendLines(revision.document.text, lines) : undefined;
  return { version: revision.version, edit, summary };
}

/** What the form starts from: the file's own requirement, and its shared strategies or a sensor like its last. */
export function usualRequest({ uri }: { uri: string }, context: TaskContext): PlacingRequest {
  const { field } = validText(context, uri).revision.document;
  const required = field.coverageRequirements?.find(
    (one) => one.kind === 'coverage' && one.zone === undefined,
  );
  const cover = required?.kind === 'coverage' ? required.share : USUAL.cover;
  if (field.strategies.some(({ shared, fixed }) => shared && !fixed)) return { cover };
  const last = field.strategies.findLast(isSensor);
  const { radius = usualRadiusIn(field), angle } = last ? sizesOf(last) : { angle: USUAL.angle };
  return { cover, radius, angle, mount: barriersOf(field).isOpen ? 'anywhere' : 'walls' };
}

function usualRadiusIn({ region, targets }: Field): number {
  const { minX, minY, maxX, maxY } = boxAround(
    region?.vertices ?? targets.flatMap(({ position }) => position ?? []),
  );
  const across = Math.max(maxX - minX, maxY - minY);
  return across > 0 ? Number((across / USUAL.radiiAcross).toPrecision(1)) : 1;
}
