import * as z from 'zod/mini';
import { PLAN_PART_KINDS } from '../model/plan-parts.js';
import { LENGTH_UNITS } from '../model/units.js';
import type { Sizes } from '../shapes/shape.js';
import { SENSOR_KINDS } from '../shapes/table.js';

const index = z.int().check(z.nonnegative());
const link = z.readonly(z.tuple([index, index]));
const point = z.object({ x: z.number(), y: z.number() });
const size = z.optional(z.number());
const sizes = z.object({ radius: size, bearing: size, angle: size } satisfies Record<keyof Sizes, unknown>);
const facing = z.optional(z.number());
const sensor = z.extend(sizes, { kind: z.enum(SENSOR_KINDS) });
const points = z.readonly(z.array(point));
const planPart = z.object({ of: z.enum(PLAN_PART_KINDS), index });
const area = z.object({ shape: z.enum(['rect', 'polygon']), vertices: points.check(z.minLength(3)) });
const areaRole = z.enum(['region', 'walledRegion', 'obstacle', 'zone']);
const image = z.object({ path: z.string(), corners: z.readonly(z.tuple([point, point])) });

const selection = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('agent'), agent: index }),
  z.object({ kind: z.literal('strategy'), strategy: index, agent: z.optional(index) }),
  z.extend(planPart, { kind: z.literal('plan') }),
  z.object({ kind: z.literal('target'), target: index }),
  z.object({ kind: z.literal('link'), from: index, to: index }),
]);

const edit = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('moveSensor'), strategy: index, to: point, facing }),
  z.object({ kind: z.literal('reshape'), strategy: index, sizes }),
  z.object({ kind: z.literal('moveAgent'), agent: index, to: point, facing }),
  z.object({ kind: z.literal('moveCorner'), from: point, to: point }),
  // With `side`, only that side of the part moves.
  z.object({ kind: z.literal('movePart'), part: planPart, side: z.optional(index), shift: point }),
  z.object({ kind: z.literal('addAgent'), position: point, facing, sensors: z.array(sensor) }),
  z.object({ kind: z.literal('addWall'), points }),
  z.object({ kind: z.literal('addArea'), role: areaRole, area }),
  z.object({ kind: z.literal('setImage'), image, unit: z.optional(z.enum(LENGTH_UNITS)) }),
  z.object({ kind: z.literal('removePart'), part: planPart }),
  z.object({ kind: z.enum(['removeAgent', 'removeStrategy']), index }),
  z.object({ kind: z.enum(['addLink', 'removeLink']), link }),
  z.object({ kind: z.literal('design'), goal: z.enum(['coverage', 'guarantee']), links: index }),
]);

/** Results that cost enough to be computed only while the page shows them. */
const extra = z.enum(['synchronous', 'playback', 'designs', 'stress', 'comparison']);

/** What the editor's own keys would do to the text, if it had the focus. `return` ends a run of undos. */
const textAction = z.enum(['undo', 'redo', 'save', 'return']);

// `version` is that of the text which the page was showing.
const message = z.discriminatedUnion('type', [
  z.object({ type: z.literal('ready') }),
  z.object({ type: z.literal('want'), extras: z.array(extra) }),
  z.object({ type: z.literal('select'), version: index, selection }),
  z.object({ type: z.literal('edit'), version: index, edit }),
  z.object({
    type: z.literal('command'),
    command: z.enum(['findOptimum', 'placeSensors', 'designLinks', 'stressTest', 'compareWays']),
  }),
  z.object({ type: z.literal('text'), action: textAction }),
  // A dropped file comes by its address, or with its content in base 64. With neither, the host asks for one.
  z.object({
    type: z.literal('addImage'),
    uri: z.optional(z.string()),
    file: z.optional(z.object({ name: z.string(), content: z.string() })),
  }),
  z.object({ type: z.literal('save'), format: z.enum(['svg', 'png']), content: z.string() }),
]);

export type Extra = z.infer<typeof extra>;
export type AreaRole = z.infer<typeof areaRole>;
export type TextAction = z.infer<typeof textAction>;
export type PageEdit = z.infer<typeof edit>;
export type MessageFromPage = z.infer<typeof message>;

export function validateMessage(data: unknown): MessageFromPage | undefined {
  return message.safeParse(data).data;
}
