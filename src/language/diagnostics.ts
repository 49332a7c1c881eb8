import type { Side } from '../geometry/sides.js';
import type { Link } from '../model/dag.js';
import { formatInteger } from '../text/numbers.js';
import type { LinkNode, Span } from './syntax.js';

export type DiagnosticCode =
  | 'syntax'
  | 'unclosed-brace'
  | 'unclosed-quote'
  | 'keyword-as-name'
  | 'decimal-comma'
  | 'not-finite'
  | 'bad-radius'
  | 'bad-angle'
  | 'bad-strength'
  | 'bad-rate'
  | 'bad-radio'
  | 'bad-loss'
  | 'bad-default'
  | 'bad-sweeps'
  | 'bad-deviation'
  | 'missing-percent'
  | 'bad-weight'
  | 'bad-wall'
  | 'bad-obstacle'
  | 'bad-hole'
  | 'bad-zone'
  | 'bad-image'
  | 'image-path'
  | 'image-missing'
  | 'image-too-large'
  | 'no-position'
  | 'fixed-in-use'
  | 'fade-needs-targets'
  | 'zone-needs-area'
  | 'bad-region'
  | 'bad-origin'
  | 'bad-unit'
  | 'bad-requirement'
  | 'unknown-name'
  | 'duplicate'
  | 'set-needs-targets'
  | 'self-link'
  | 'cycle'
  | 'repeated-link'
  | 'repeated-name'
  | 'limit'
  | 'too-many-problems'
  | 'requirement-impossible'
  | 'requirement-undecided'
  | 'requirement-not-proved'
  | 'local-requirement-not-shown'
  | 'coverage-not-met'
  | 'zone-in-view'
  | 'sees-both-sides'
  | 'sees-nothing'
  | 'inside-obstacle'
  | 'outside-region'
  | 'unreachable-target'
  | 'blind-overlap';

export type Severity = 'error' | 'warning' | 'hint';

export type Namespace = 'agent' | 'target' | 'strategy' | 'zone';

/** What a quick fix needs to know of a problem. */
export type Subject =
  | { readonly kind: 'name'; readonly namespace: Namespace; readonly name: string; readonly nearest?: string }
  | { readonly kind: 'default'; readonly nearest: string }
  | { readonly kind: 'cycle'; readonly links: readonly Link[] }
  | { readonly kind: 'repeat' | 'self-link'; readonly statement: LinkNode }
  | { readonly kind: 'enclosed-sensor'; readonly strategy: number; readonly wall?: Side }
  | { readonly kind: 'sides'; readonly strategy: number; readonly facings: readonly number[] }
  | { readonly kind: 'missing-link'; readonly link: Link };

export interface Diagnostic extends Span {
  readonly severity: Severity;
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly subject?: Subject;
}

const MOST_OF_A_SEVERITY = 1000;

/** Collects problems, up to a number that keeps a file of garbage from filling the memory. */
export class Problems {
  private readonly found: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0 };

  get hasErrors(): boolean {
    return this.counts.error > 0;
  }

  /** Whether more errors would go unlisted, so that looking for them is of no use. */
  get isFull(): boolean {
    return this.counts.error > MOST_OF_A_SEVERITY;
  }

  error(code: DiagnosticCode, span: Span, message: string, subject?: Subject): void {
    this.add({ severity: 'error', code, start: span.start, end: span.end, message, subject });
  }

  warning(code: DiagnosticCode, span: Span, message: string, subject?: Subject): void {
    this.add({ severity: 'warning', code, start: span.start, end: span.end, message, subject });
  }

  sorted(): Diagnostic[] {
    return this.found.toSorted((a, b) => a.start - b.start);
  }

  private add(diagnostic: Diagnostic & { severity: 'error' | 'warning' }): void {
    const count = ++this.counts[diagnostic.severity];
    if (count <= MOST_OF_A_SEVERITY) {
      this.found.push(diagnostic);
    } else if (count === MOST_OF_A_SEVERITY + 1) {
      const message = `There are more than ${formatInteger(MOST_OF_A_SEVERITY)} ${diagnostic.severity}s; the rest are not listed.`;
      this.found.push({ ...diagnostic, code: 'too-many-problems', message, subject: undefined });
    }
  }
}
