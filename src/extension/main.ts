import type * as vscode from 'vscode';
import { registerCommands } from './commands/commands.js';
import { showDiagnostics } from './diagnostics.js';
import { Notifier } from './notify.js';
import { Previews } from './preview/previews.js';
import { registerEditing } from './providers/editing.js';
import { registerNavigation } from './providers/navigation.js';
import { registerQuickFixes } from './providers/quick-fixes.js';
import { registerResults } from './providers/results.js';
import { Sessions } from './sessions.js';
import { showStatusBar } from './status-bar.js';
import { WorkerPool } from './worker/pool.js';

export function activate(context: vscode.ExtensionContext): void {
  const notifier = new Notifier();
  const pool = new WorkerPool(context.asAbsolutePath('dist/worker.mjs'));
  const sessions = new Sessions(pool, notifier);
  const previews = new Previews(context.extensionUri, sessions, notifier);
  context.subscriptions.push(
    previews,
    sessions,
    pool,
    notifier,
    showDiagnostics(sessions),
    showStatusBar(sessions, previews),
    registerNavigation(sessions),
    registerEditing(sessions),
    registerQuickFixes(sessions),
    registerResults(sessions),
    registerCommands({ extension: context.extensionUri, sessions, previews, notifier }),
  );
}
