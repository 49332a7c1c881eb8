import type { BoundsReport, RequirementVerdict } from '../bounds/report.js';
import type { LiveCoverage } from '../coverage/results.js';
import type { CurveBaselines, CurvePoint, LinkSuggestion } from '../design/results.js';
import type { TextEdit } from '../language/edits/text-edit.js';
import type { LocalGuarantee, LocalVerdict } from '../local/report.js';
import type { SelectedPart } from '../model/selection.js';
import type { GraphLayout } from '../render/layout/layout.js';
import type { Playback } from '../solve/protocols/playback.js';
import type { RunAnalysis, SynchronousRun } from '../solve/results.js';
import type { Comparison } from '../trials/comparison.js';
import type { StressResult } from '../trials/results.js';
import type { PackedNetwork } from './packed-network.js';

/** The last text that had no errors, and what is known of it. */
export interface Snapshot extends PackedNetwork {
  readonly title: string;
  readonly version: number;
  /** The plan's image, from `imageUrlOf`. */
  readonly image?: string;
  readonly bounds: BoundsReport;
  readonly searching: boolean;
  readonly verdict?: RequirementVerdict;
  readonly local?: LocalGuarantee;
  readonly localVerdict?: LocalVerdict;
  /** Absent while ELK works on a large graph, or when it has given up. */
  readonly layout?: GraphLayout;
  readonly coverage?: RunAnalysis;
  readonly seen?: LiveCoverage;
  readonly synchronous?: SynchronousRun;
  readonly playback?: Playback;
  readonly playbackFailure?: string;
  readonly suggestions?: readonly LinkSuggestion[];
  readonly curve?: readonly CurvePoint[];
  readonly charting: boolean;
  /** The mean of the file's own links, on the trials of the curve. */
  readonly baselines?: CurveBaselines;
  readonly stress?: StressResult;
  /** While a stress test runs, the share of its trials that are done. */
  readonly stressProgress?: number;
  /** Why the stress test gave no result. */
  readonly stressFailure?: string;
  /** The same three for the comparison of ways. */
  readonly comparison?: Comparison;
  readonly comparisonProgress?: number;
  readonly comparisonFailure?: string;
}

/** Only the parts of the snapshot that differ from those sent before. */
export interface SnapshotDifference {
  readonly type: 'snapshot';
  readonly changed: Partial<Snapshot>;
  readonly cleared: readonly (keyof Snapshot)[];
  /** Stands for `changed.contents` once the page has the contents. */
  readonly contentsEdit?: TextEdit;
}

/** How the snapshot stands to the text in the editor. */
export type Freshness =
  | { readonly kind: 'current' }
  | { readonly kind: 'updating' }
  | { readonly kind: 'outdated'; readonly reason: string };

/** What a command opens the page on. */
export type Showing = 'greedy' | 'optimum' | 'stress' | 'compare';

export type MessageToPage =
  /** The file that the page is for, by which the host restores it after a reload. It comes first. */
  | { readonly type: 'document'; readonly uri: string }
  | SnapshotDifference
  | { readonly type: 'freshness'; readonly freshness: Freshness }
  | { readonly type: 'select'; readonly selection?: SelectedPart }
  | { readonly type: 'show'; readonly what: Showing }
  /** The answer to an undo, a redo or a save, with the version that the text then has. */
  | { readonly type: 'acted'; readonly version: number; readonly tookFocus: boolean }
  /** A picture that was chosen or dropped, and now lies at this path from the file. */
  | { readonly type: 'image'; readonly path: string; readonly url: string }
  | { readonly type: 'refused'; readonly reason: string };
