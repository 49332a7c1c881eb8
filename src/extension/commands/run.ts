import { openUntitled } from '../files.js';
import { checkedFile, type CommandContext, runWithProgress } from './context.js';
import { pick } from './prompts.js';

export async function openPreview({ previews, active }: CommandContext, named: unknown): Promise<void> {
  previews.open(await active.resolve(named));
}

export async function showGreedy(context: CommandContext, named: unknown): Promise<void> {
  const { document, hasStrategies } = await checkedFile(context, named);
  const preview = context.previews.open(document);
  if (hasStrategies) return preview.show('greedy');
  context.notifier.inform(
    'No agent has a strategy, so there is nothing to pick. The preview shows the bounds.',
  );
}

export async function showOptimum(context: CommandContext, named: unknown): Promise<void> {
  const { document, uri, hasStrategies } = await checkedFile(context, named);
  if (hasStrategies) context.previews.open(document).show('optimum');
  context.notifier.inform(await runWithProgress(context, 'Finding the optimum', 'optimum', { uri }));
}

export async function showStress(context: CommandContext, named: unknown): Promise<void> {
  const { document, uri, hasStrategies } = await checkedFile(context, named);
  if (hasStrategies) context.previews.open(document).show('stress');
  context.notifier.inform(await runWithProgress(context, 'Running the stress test', 'stress', { uri }));
}

export async function showComparison(context: CommandContext, named: unknown): Promise<void> {
  const { document, uri, hasStrategies } = await checkedFile(context, named);
  if (hasStrategies) context.previews.open(document).show('compare');
  await runWithProgress(context, 'Comparing ways', 'comparison', { uri });
}

export async function showWorstCase(context: CommandContext, named: unknown): Promise<void> {
  const { document, uri } = await checkedFile(context, named);
  const cases = await runWithProgress(context, 'Searching for the worst case', 'worstCases', { uri });
  const { bound } = await pick(
    'Show worst case',
    cases,
    'Strategies that make greedy do this badly on the same links',
  );
  const text = await runWithProgress(context, 'Building the worst case', 'witness', { uri, bound });
  const worstCase = await openUntitled(text);
  context.active.markAsExample(worstCase, document);
  context.previews.open(worstCase);
}
