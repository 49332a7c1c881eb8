import * as vscode from 'vscode';
import { WITNESS_BOUNDS, type WitnessBound } from '../../bounds/witness.js';
import { InputError } from '../../model/errors.js';
import { hasStrategies } from '../../model/network.js';
import { formatBound } from '../../render/bound-groups.js';
import { formatCertifiedShare } from '../../render/figures.js';
import { formatOptimum } from '../../solve/wording.js';
import { hasCoverage } from '../analysis/session.js';
import { openUntitled } from '../files.js';
import { Cancelled, type CommandContext, documentFor, runWithProgress, subjectFor } from './context.js';
import { pick } from './prompts.js';

export async function openPreview(context: CommandContext, uri: unknown): Promise<void> {
  context.previews.open(await documentFor(context, uri));
}

export async function runGreedy(context: CommandContext, uri: unknown): Promise<void> {
  const { document, revision } = await subjectFor(context, uri);
  const preview = context.previews.open(document);
  if (hasStrategies(revision.document.field)) preview.show('greedy');
  else {
    context.notifier.inform(
      'No agent has a strategy, so there is nothing to pick. The preview shows the bounds.',
    );
  }
}

export async function findOptimum(context: CommandContext, uri: unknown): Promise<void> {
  const { document, session, revision } = await subjectFor(context, uri);
  const { text, field } = revision.document;
  if (!hasStrategies(field)) {
    throw new InputError('no-strategies', 'No agent has a strategy, so there is no optimum to find.');
  }
  context.previews.open(document).show('sideBySide');
  await session.waitFor(revision, hasCoverage);
  const fieldKey = session.current === revision ? session.outcomes.evaluation?.value?.fieldKey : undefined;
  if (fieldKey === undefined) {
    throw new InputError('outdated', 'The text changed before the search began. Run it again.');
  }

  try {
    const optimum = await runWithProgress(context, 'Finding the optimum', 'optimum', text, (progress) => {
      session.recordOptimum(fieldKey, progress);
      return { message: formatOptimum(progress) };
    });
    session.recordOptimum(fieldKey, optimum);
  } catch (error) {
    // What was found so far still holds.
    if (!(error instanceof Cancelled)) throw error;
  }
  const { findings, outcomes } = session;
  if (!findings.coverage || outcomes.evaluation?.value?.fieldKey !== fieldKey) {
    return context.notifier.inform(
      'The strategies changed during the search, so its result no longer applies.',
    );
  }
  const share = formatCertifiedShare(findings.coverage);
  context.notifier.inform(
    `The optimum is ${formatOptimum(findings.coverage.optimum)}. Greedy gets ${share} of it.`,
  );
}

export async function showWorstCase(context: CommandContext, uri: unknown): Promise<void> {
  const { session, revision } = await subjectFor(context, uri);
  const waiting = { location: vscode.ProgressLocation.Window, title: 'Searching for the worst case' };
  await vscode.window.withProgress(waiting, () =>
    session.waitFor(revision, ({ bounds }) => bounds?.isRunning === false),
  );
  const report = session.current === revision ? session.findings.bounds : undefined;
  if (!report) throw new InputError('outdated', 'The text changed during the search. Run it again.');

  const choices = report.bounds
    .filter(({ id }) => (WITNESS_BOUNDS as readonly string[]).includes(id))
    .sort((a, b) => a.value - b.value)
    .map((bound) => ({
      label: `${formatBound(bound)} of the optimum`,
      description: bound.title,
      detail: bound.reason,
      id: bound.id,
    }));
  if (choices.length === 0) {
    throw new InputError('no-agents', 'The file has no agents, so it has no worst case.');
  }
  const { id } = await pick(
    'Show worst case',
    choices,
    'Strategies that make greedy do this badly on the same links',
  );
  const input = { text: revision.document.text, report, bound: id as WitnessBound };
  context.previews.open(
    await openUntitled(await runWithProgress(context, 'Building the worst case', 'witness', input)),
  );
}
