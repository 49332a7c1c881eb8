import type { ServerCapabilities } from 'vscode-languageserver';
import { type GoalRow, goalsFor } from '../../design/goals.js';
import type { PickKind } from '../../formats/export/formats.js';
import type { OtherPicks } from '../../handover/picks.js';
import type { TextEdit } from '../../language/edits/text-edit.js';
import { hasStrategies } from '../../model/network.js';
import { losesMessages } from '../../radio/message-loss.js';
import type { ServerContext } from '../context.js';
import { applyToVersion, fileNameOf } from '../convert.js';
import type { EditorExportFormat } from '../worker/command-jobs.js';
import type { JobInput, JobResult } from '../worker/pool.js';
import { proposeLinks } from './design.js';
import { knownOptimum, searchOptimum } from './optimum.js';
import { proposeSensors, usualRequest } from './place.js';
import { awaitComparison, describeStressTest, resultOfTrials } from './stress.js';
import { type TaskContext, validText } from './task.js';
import { buildWorstCase, listWorstCases } from './worst-case.js';

/** What the prompts need to know of a file. */
export interface FileFacts {
  readonly hasStrategies: boolean;
  readonly designGoals: readonly GoalRow[];
  readonly hasPositions: boolean;
  readonly hasLinks: boolean;
  readonly losesMessages: boolean;
  readonly requiredGuarantee?: number;
  readonly requiredLocalGuarantee?: number;
}

/** What the extension's commands ask of the server. Those about a document throw its first error. */
export const TASKS = {
  facts({ uri }: { uri: string }, context: TaskContext): FileFacts {
    const { field, links } = validText(context, uri).revision.document;
    return {
      hasStrategies: hasStrategies(field),
      designGoals: goalsFor(field),
      hasPositions: field.agents.some((agent) => agent.position),
      losesMessages: losesMessages(field),
      hasLinks: links.list.length > 0,
      requiredGuarantee: field.requiredGuarantee,
      requiredLocalGuarantee: field.requiredLocalGuarantee,
    };
  },

  /** The files that the text names, also while it has errors. */
  pathsRead({ uri }: { uri: string }, { documents }: TaskContext): string[] {
    const { statements } = documents.get(uri).parse().document.tree;
    return statements.flatMap((node) => (node.kind === 'image' ? [node.path.text] : []));
  },

  optimum: searchOptimum,
  stress: describeStressTest,
  comparison: awaitComparison,
  worstCases: listWorstCases,
  witness: buildWorstCase,
  design: proposeLinks,
  usualPlacing: usualRequest,
  place: proposeSensors,

  edit(
    input: { uri: string; version: number; edit: TextEdit },
    { client, documents }: TaskContext,
  ): Promise<void> {
    return applyToVersion(client, documents.get(input.uri), input.version, [input.edit]);
  },

  async export(
    input: { uri: string; format: EditorExportFormat; withStress?: boolean; picks?: PickKind },
    context: TaskContext,
  ): Promise<Uint8Array> {
    const { uri, format, picks: kind } = input;
    const stress = input.withStress ? await resultOfTrials(context, uri, 'stress') : undefined;
    const text = validText(context, uri);
    const { session, revision, network } = text;
    const picks: OtherPicks | undefined =
      kind === 'optimum' ? { kind, optimum: await knownOptimum(text, context) } : kind && { kind };
    await session.waitFor(revision, () => !session.image?.isRunning, context.signal);
    const picture = { title: fileNameOf(uri), image: session.image?.value, stress };
    return context.pool.run(
      'export',
      { network, format, picture, picks, seconds: session.settings.searchSeconds },
      context,
    );
  },

  inspect(inspection: JobInput<'inspect'>, context: TaskContext): Promise<JobResult<'inspect'>> {
    return context.pool.run('inspect', inspection, context);
  },

  import(request: JobInput<'import'>, context: TaskContext): Promise<JobResult<'import'>> {
    return context.pool.run('import', request, context);
  },

  generate(options: JobInput<'generate'>, context: TaskContext): Promise<string> {
    return context.pool.run('generate', options, context);
  },

  experiment(
    input: JobInput<'experiment'>,
    { pool, signal, report }: TaskContext,
  ): Promise<JobResult<'experiment'>> {
    return pool.run('experiment', input, {
      signal,
      onProgress: ({ done, total }) => report({ message: `${done} of ${total}`, share: done / total }),
    });
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export function serveTasks(context: ServerContext): ServerCapabilities {
  const { client } = context;
  client.onRequest('subnet/task', async ({ id, name, input }, signal) =>
    TASKS[name as TaskName](input as never, {
      ...context,
      signal,
      report: (report) => client.notify('subnet/progress', { id, report }),
    }),
  );
  return {};
}
