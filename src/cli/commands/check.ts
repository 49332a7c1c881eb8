import { Command } from 'commander';
import type { BoundsReport } from '../../bounds/report.js';
import { reaches } from '../../bounds/fractions.js';
import { judgeRequirement } from '../../bounds/requirement.js';
import { liveCoverageOf, runPicksOf } from '../../coverage/report.js';
import { judgeCoverage } from '../../coverage/requirements.js';
import type { LiveCoverage } from '../../coverage/results.js';
import type { Findings } from '../../editor/findings.js';
import { requirementDiagnostics } from '../../editor/requirement.js';
import type { Diagnostic, DiagnosticCode } from '../../language/diagnostics.js';
import { type ParsedDocument, parseDocument } from '../../language/document.js';
import { imagePathProblem } from '../../language/resolve/image-path.js';
import { type PlacedDiagnostic, placeDiagnostic } from '../../language/read.js';
import { firstOfKind } from '../../language/syntax.js';
import type { Guarantees } from '../../local/report.js';
import { judgeLocalRequirement } from '../../local/requirement.js';
import { createDag } from '../../model/dag.js';
import { InputError } from '../../model/errors.js';
import { withLinks } from '../../model/linked.js';
import { workingAmong } from '../../radio/message-loss.js';
import { fieldProblemOf } from '../../solve/problem.js';
import { compareRuns } from '../../solve/run-analysis.js';
import { formatCount } from '../../text/numbers.js';
import { readPlanImage } from '../image.js';
import { printable, printJson, printMessage, printResult, readText, ReportedFailure } from '../io.js';
import { jsonOption, timeLimitOption } from '../options.js';
import { BOUNDS_SECONDS, searchGuaranteesWithProgress, searchWithProgress } from '../guarantee.js';
import { secondsLeft } from '../time-limit.js';

type Verdicts = Pick<Findings, 'verdict' | 'localVerdict'>;

interface CheckedFile {
  readonly diagnostics: readonly PlacedDiagnostic[];
  readonly verdicts: Verdicts;
  /** What is said of each requirement that holds. */
  readonly met: readonly string[];
}

export function checkCommand(): Command {
  return new Command('check')
    .description('errors and warnings; fails on an error, or on a requirement that is not shown to hold')
    .argument('<files...>', '.subnet files, or - for standard input')
    .addOption(timeLimitOption(BOUNDS_SECONDS))
    .addOption(jsonOption())
    .action(check);
}

async function check(files: string[], options: { timeLimit: number; json?: boolean }): Promise<void> {
  const found: (PlacedDiagnostic & { file: string })[] = [];
  let failures = 0;

  for (const [position, file] of files.entries()) {
    // An even share of what is left, so that one hard file does not starve those after it.
    const seconds = secondsLeft(options.timeLimit) / (files.length - position);
    const { diagnostics, verdicts, met } = await checkFile(file, seconds);
    found.push(...diagnostics.map((diagnostic) => ({ file, ...diagnostic })));
    if (
      diagnostics.some(({ severity }) => severity === 'error') ||
      verdicts.verdict?.outcome === 'undecided'
    ) {
      failures++;
    }
    if (options.json) continue;
    for (const diagnostic of diagnostics) printMessage({ file, ...diagnostic });
    for (const message of met) printResult(printable(`${file}: ${message}`));
  }

  if (options.json) printJson({ diagnostics: found });
  else printResult(`${formatCount(files.length, 'file')} checked, ${failures} failed.`);
  if (failures > 0) throw new ReportedFailure();
}

async function checkFile(file: string, seconds: number): Promise<CheckedFile> {
  let document: ParsedDocument;
  try {
    document = parseDocument(await readText(file));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = { line: 1, column: 1, endLine: 1, endColumn: 1 };
    return {
      diagnostics: [{ ...place, severity: 'error', code: error.code, message: error.message }],
      verdicts: {},
      met: [],
    };
  }
  const seen = coverageToCheck(document);
  const verdicts = await verdictsOn(document, seconds);
  const diagnostics = [
    ...document.diagnostics,
    ...imageWarnings(file, document),
    ...requirementDiagnostics(document, { ...verdicts, seen }),
  ];
  const met = [
    ...[verdicts.verdict, verdicts.localVerdict].filter((verdict) => verdict?.outcome === 'met'),
    ...(seen ? judgeCoverage(document.field, seen) : []).filter(({ isMet }) => isMet),
  ].map((verdict) => verdict?.message ?? '');
  return {
    diagnostics: diagnostics.map((diagnostic) => placeDiagnostic(document, diagnostic)),
    verdicts,
    met,
  };
}

function coverageToCheck({ field, links, hasErrors }: ParsedDocument): LiveCoverage | undefined {
  if (hasErrors || !field.coverageRequirements) return undefined;
  return liveCoverageOf(field, runPicksOf(compareRuns(fieldProblemOf(withLinks(field, links.list)))));
}

function imageWarnings(file: string, { tree }: ParsedDocument): Diagnostic[] {
  const path = firstOfKind(tree, 'image')?.path;
  // The parser has warned of a path that is wrong by its spelling.
  if (!path || imagePathProblem(path.text)) return [];
  try {
    readPlanImage(file, path.text);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const code = error.code as DiagnosticCode;
    return [{ severity: 'warning', code, start: path.start, end: path.end, message: error.message }];
  }
}

async function verdictsOn({ field, links, hasErrors }: ParsedDocument, seconds: number): Promise<Verdicts> {
  const { requiredGuarantee, requiredLocalGuarantee } = field;
  if (hasErrors || (requiredGuarantee ?? requiredLocalGuarantee) === undefined) return {};
  const dag = createDag(field.agents.length, workingAmong(field, links.list));
  const isDecided = (report: BoundsReport): boolean =>
    judgeRequirement(field, dag, report)?.outcome !== 'undecided' &&
    !liesBetween(report, requiredLocalGuarantee);
  const { bounds, local }: Guarantees =
    requiredLocalGuarantee === undefined
      ? { bounds: await searchWithProgress(dag, seconds, isDecided) }
      : await searchGuaranteesWithProgress(field, dag, seconds, isDecided);
  return {
    verdict: judgeRequirement(field, dag, bounds),
    localVerdict: judgeLocalRequirement(field, bounds, local),
  };
}

/** The guarantee for any objective can meet a local requirement too, so it is searched while it might. */
function liesBetween({ guarantee }: BoundsReport, required: number | undefined): boolean {
  return required !== undefined && !reaches(guarantee.lower, required) && reaches(guarantee.upper, required);
}
