import type { Network, Protocol } from '../model/network.js';
import { formatProtocol, protocolOf } from '../model/protocol.js';
import type { Problem } from '../solve/problem.js';
import type { ComparedWay, Comparison, WayFamily } from './comparison.js';
import { percentileOf } from './distribution.js';
import { differenceOf, estimateOf } from './moments.js';
import { payoffOf } from './payoff.js';
import { type Study, studyOf, type StudyOptions } from './study.js';
import type { LinkedWay, Way } from './ways.js';

/** For a file that does not revise. More sweeps seldom change a pick. */
const USUAL_SWEEPS = 3;

interface Entrant extends Pick<ComparedWay, 'id' | 'title'> {
  readonly way: Way;
}

/**
 * Plays static picks, no links, each protocol on the given links with and without defaults, and full
 * information, all in the same trials. If it is stopped, the result is that of the trials that were run by then.
 */
export async function compareWays(input: Network | Problem, options: StudyOptions = {}): Promise<Comparison> {
  const study = await studyOf(input, options);
  const { basis, problem, staticPicks } = study;
  const defaults = ownDefaultsOf(problem);
  const entrants = entrantsOf(study);
  const record = await study.run(entrants.map(({ way }) => way));
  const valuesOf = (id: Entrant['id']): Float64Array =>
    record.values[entrants.findIndex((each) => each.id === id)];
  const asInFile = (family: WayFamily): Entrant['id'] => (defaults ? `${family}WithDefaults` : family);
  const own = asInFile(protocolOf(problem).kind);
  const trials = record.values[0].length;

  const ways = entrants.map(({ id, title }, at): ComparedWay => {
    const values = record.values[at];
    return {
      id,
      title,
      own: id === own,
      ...estimateOf(values),
      p5: percentileOf(values.toSorted(), 5),
      overStatic: differenceOf(values, valuesOf('static')),
      messages: record.messages[at] / trials,
      rounds: record.rounds[at] / trials,
      ...(study.keepValues && { values }),
    };
  });
  const rivals = {
    linked: valuesOf(own),
    unlinked: valuesOf(asInFile('noLinks')),
    static: valuesOf('static'),
  };
  return {
    trials,
    seed: study.seed,
    complete: trials === study.trials,
    defaults: defaults ? 'file' : 'static',
    payoff: payoffOf(rivals, basis, problem, staticPicks),
    ways,
  };
}

function entrantsOf({ problem, links, staticPicks }: Study): Entrant[] {
  const own = protocolOf(problem);
  const defaults = ownDefaultsOf(problem) ?? staticPicks.picks;
  const bothWays = (id: WayFamily, title: string, way: LinkedWay): Entrant[] => [
    { id, title, way: { ...way, defaults: [] } },
    {
      id: `${id}WithDefaults`,
      title: `${title} with defaults`,
      way: { ...way, defaults },
    },
  ];
  const protocols: Protocol[] = [
    { kind: 'greedy' },
    own.kind === 'revise' ? own : { kind: 'revise', sweeps: USUAL_SWEEPS },
    { kind: 'auction' },
  ];
  return [
    { id: 'static', title: 'Static picks', way: { kind: 'static', picks: staticPicks.picks } },
    ...bothWays('noLinks', 'No links', { kind: 'links', links: [] }),
    ...protocols.flatMap((protocol) =>
      bothWays(protocol.kind, capitalized(formatProtocol(protocol)), { kind: 'links', links, protocol }),
    ),
    {
      id: 'fullInformation',
      title: 'Full information',
      way: { kind: 'fullInformation', order: problem.dag.order },
    },
  ];
}

function ownDefaultsOf({ defaults }: Problem): Problem['defaults'] {
  return defaults?.some((strategy) => strategy !== null) ? defaults : undefined;
}

function capitalized(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
