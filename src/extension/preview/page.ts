import * as vscode from 'vscode';
import { escapeXml } from '../../text/xml.js';
import { randomToken } from '../files.js';

export function loadPage(webview: vscode.Webview, extension: vscode.Uri): void {
  const folder = vscode.Uri.joinPath(extension, 'dist', 'webview');
  const urlOf = (file: string): string =>
    escapeXml(webview.asWebviewUri(vscode.Uri.joinPath(folder, file)).toString());
  const nonce = randomToken();
  // Images come only as data: the plan's, and the SVG that is drawn to a canvas for a PNG.
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource}; img-src data:`;

  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Subnet preview</title>
    <link rel="stylesheet" href="${urlOf('styles.css')}">
  </head>
  <body>
    <script nonce="${nonce}" src="${urlOf('main.js')}"></script>
  </body>
</html>`;
}
