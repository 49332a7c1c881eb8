import { isShapeWord } from '../language/keywords.js';
import { SHAPES } from '../shapes/table.js';

const SUMMARIES: Readonly<Record<string, string | undefined>> = {
  agent: 'It picks one of its strategies, knowing the picks that it hears.',
  facing: 'The side of a wall that it hangs on, in degrees clockwise from north.',
  use: 'Shared strategies that this agent may pick.',
  default: 'The strategy that others assume this agent plays, as long as they have no pick from it.',
  target: 'Something to cover, with a weight.',
  clique: 'Each of these agents hears all that stand before it in the list.',
  region: 'The ground that counts. If it is walled, its sides block sight.',
  require: 'What must hold: a guarantee, a share of coverage, or that a zone stays unseen.',
  objective: 'What is scored: the area that is covered, or the weight of the covered targets.',
  origin: 'Where (0, 0) lies on Earth, as (longitude, latitude). Lengths are then metres.',
  unit: 'The unit of every length in the file. Figures and the scale show it, and no number changes.',
  wall: 'A line that blocks sight. A sensor may hang on it.',
  obstacle: 'It blocks sight and is no part of the ground, except in its holes.',
  zone: 'A part of the plan, with a name or a weight. Where weights overlap, the last one holds.',
  image: 'A picture under the map. It changes no result.',
  overlap: 'How the strengths that meet at one place combine.',
  fixed: 'A strategy that is always on and known to all. Gains come on top of it.',
  vary: 'How the world of a trial differs from the file.',
  protocol: 'How agents exchange their picks: once in order, in several sweeps, or by bidding.',
  radio: 'How many messages are lost: by distance and walls, or as measured between two agents.',
  fail: 'How often agents or links fail in a trial.',
};

/** One plain sentence on the statement that starts with this word. */
export function summaryOf(word: string): string | undefined {
  return isShapeWord(word) ? SHAPES[word].summary : SUMMARIES[word];
}
