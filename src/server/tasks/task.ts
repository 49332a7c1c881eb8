import type { PackedNetwork } from '../../preview/packed-network.js';
import type { Revision } from '../analysis/revision.js';
import type { Session } from '../analysis/session.js';
import type { ServerContext } from '../context.js';
import type { ProgressReport } from '../protocol.js';

export interface TaskContext extends ServerContext {
  /** The user cancelled. */
  readonly signal: AbortSignal;
  readonly report: (report: ProgressReport) => void;
}

export interface ValidText {
  readonly session: Session;
  readonly revision: Revision;
  readonly network: PackedNetwork;
}

/** The document as it is now. Throws its first error, if it has one. */
export function validText({ documents }: ServerContext, uri: string): ValidText {
  const session = documents.get(uri);
  const revision = session.parse();
  if (!revision.network) throw revision.error;
  return { session, revision, network: revision.network };
}
