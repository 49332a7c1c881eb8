import * as vscode from 'vscode';
import { headlineOf } from '../editor/headline.js';
import { boundsMarkdown } from '../editor/hover/bounds.js';
import type { Previews } from './preview/previews.js';
import type { Sessions } from './sessions.js';

export function showStatusBar(sessions: Sessions, previews: Previews): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('subnet.guarantee', vscode.StatusBarAlignment.Left);
  item.name = 'Subnet guarantee';
  item.command = 'subnet.openPreview';

  const update = (): void => {
    const document = previews.activeDocument;
    if (!document) return item.hide();
    const { current, findings } = sessions.of(document);
    const hasErrors = current?.document.hasErrors ?? false;
    const icon = findings.searching ? '$(sync~spin)' : '$(shield)';
    item.text = `${icon} ${headlineOf(hasErrors, findings)}`;
    item.tooltip =
      findings.bounds && new vscode.MarkdownString(boundsMarkdown(findings.bounds, findings.searching));
    item.show();
  };
  update();
  return vscode.Disposable.from(
    item,
    sessions.onDidChange(update),
    previews.onDidChangeActive(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.workspace.onDidOpenTextDocument(update),
  );
}
