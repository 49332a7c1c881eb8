import * as vscode from 'vscode';
import type { Status } from '../server/protocol.js';
import type { ActiveDocument } from './active-document.js';
import type { ServerLink } from './server-link.js';

export function showStatusBar(server: ServerLink, active: ActiveDocument): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('subnet.guarantee', vscode.StatusBarAlignment.Left);
  item.name = 'Subnet guarantee';
  item.command = 'subnet.openPreview';
  const statuses = new Map<string, Status>();

  const update = (): void => {
    const status = active.focused && statuses.get(active.focused.uri.toString());
    if (!status) return item.hide();
    item.text = `${status.searching ? '$(sync~spin)' : '$(shield)'} ${status.headline}`;
    item.tooltip = status.markdown && new vscode.MarkdownString(status.markdown);
    item.show();
  };
  return vscode.Disposable.from(
    item,
    active.onDidChange(update),
    server.onNotification('subnet/status', (status) => {
      statuses.set(status.uri, status);
      update();
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => {
      statuses.delete(uri.toString());
      update();
    }),
  );
}
