import { FULL_TURN } from '../../geometry/bearings.js';
import { readShare } from '../../language/parse/values.js';
import { printPercentage } from '../../language/print/values.js';
import { isRecord } from '../../model/arguments.js';
import { messageOf } from '../../model/errors.js';
import { checkRequest, type MountKind, type PlacingRequest } from '../../placing/request.js';
import { checkedFile, type CommandContext, runWithProgress } from './context.js';
import { askText, pick } from './prompts.js';

const TITLE = 'Place sensors';
const MOUNTS: readonly { readonly label: MountKind; readonly description: string }[] = [
  { label: 'walls', description: 'on either side of a wall, or on an obstacle' },
  { label: 'corners', description: 'where walls end or meet' },
  { label: 'anywhere', description: 'on a wall, or in the open, as on a ceiling' },
];

/** One line of the form. */
interface Row {
  readonly label: string;
  readonly description: string;
  readonly ask: () => Promise<PlacingRequest>;
}

/** After an undo, the form comes back as it was. */
const lastRequests = new Map<string, PlacingRequest>();

/** With a request, as a key binding may give one, it asks nothing. */
export async function addSensors(context: CommandContext, named: unknown, given?: unknown): Promise<void> {
  const { server, notifier } = context;
  const { uri } = await checkedFile(context, named);
  const isGiven = isRecord(given) && ('cover' in given || 'count' in given);
  const request = isGiven
    ? given
    : await askRequest(lastRequests.get(uri) ?? (await server.task('usualPlacing', { uri })));
  lastRequests.set(uri, request);

  const { version, edit, summary } = await runWithProgress(context, 'Placing sensors', 'place', {
    uri,
    request,
  });
  if (edit) await server.task('edit', { uri, version, edit });
  notifier.inform(summary);
}

/** Lists the values, so that going on with them takes one keystroke. */
async function askRequest(start: PlacingRequest): Promise<PlacingRequest> {
  for (let request = start; ;) {
    const go = { label: '$(play) Place', ask: undefined };
    const { ask } = await pick(TITLE, [go, ...rowsOf(request)], 'Choose a value to change it');
    if (!ask) return request;
    request = await ask();
  }
}

function rowsOf(request: PlacingRequest): Row[] {
  const { cover, count, radius, angle, bearings, mount = 'walls' } = request;
  const askNumber = (
    prompt: string,
    value: number | undefined,
    set: (typed?: number) => PlacingRequest,
  ): Promise<PlacingRequest> =>
    askPart(prompt, String(value ?? ''), (text) => set(text === '' ? undefined : Number(text)));

  const aim: Row = {
    label: cover === undefined ? `Count: ${count}` : `Cover: ${printPercentage(cover)}`,
    description:
      cover === undefined ? 'the most coverage from so many sensors' : 'the fewest sensors for this share',
    ask: () =>
      askPart(
        'A share to cover, such as 95%, or a number of sensors, such as 8.',
        cover === undefined ? String(count) : printPercentage(cover),
        (text) =>
          /^\d+$/.test(text)
            ? { ...request, cover: undefined, count: Number(text) }
            : { ...request, count: undefined, cover: readShare(text) ?? NaN },
      ),
  };
  const reach: Row = {
    label: `Radius: ${radius ?? 'none'}`,
    description: radius === undefined ? "choose among the file's shared strategies" : 'how far a sensor sees',
    ask: () =>
      askNumber(
        "How far a sensor sees. Leave it empty to choose among the file's shared strategies.",
        radius,
        (typed) => (typed === undefined ? { cover, count } : { ...request, radius: typed }),
      ),
  };
  const width: Row = {
    label: `Angle: ${angle === undefined ? 'all round' : `${angle}°`}`,
    description: 'how wide a sensor sees',
    ask: () =>
      askNumber(
        `How wide a camera sees, up to ${FULL_TURN} degrees. Leave it empty for a disk.`,
        angle,
        (typed) => ({
          ...request,
          angle: typed,
          bearings: typed && bearings,
        }),
      ),
  };
  const views: Row = {
    label: `Views: ${bearings ?? 1}`,
    description: 'for a camera that can turn',
    ask: () =>
      askNumber(
        'How many bearings each camera can turn to. Leave it empty for a fixed camera.',
        bearings,
        (typed) => ({
          ...request,
          bearings: typed,
        }),
      ),
  };
  const where: Row = {
    label: `Mount: ${mount}`,
    description: 'where a sensor may stand',
    ask: async () => ({ ...request, mount: (await pick(TITLE, MOUNTS)).label }),
  };
  if (radius === undefined) return [aim, reach];
  return [aim, reach, width, ...(angle === undefined ? [] : [views]), where];
}

/** Refuses a text for as long as the request that it gives is not sound. */
async function askPart(
  prompt: string,
  value: string,
  read: (text: string) => PlacingRequest,
): Promise<PlacingRequest> {
  const problemWith = (text: string): string | undefined => {
    try {
      checkRequest(read(text));
      return undefined;
    } catch (error) {
      return messageOf(error).replace(/, not NaN\.$/, '.');
    }
  };
  return read(await askText(TITLE, prompt, value, problemWith));
}
