import * as vscode from 'vscode';
import { escapeXml } from '../../text/xml.js';
import { randomToken } from '../files.js';

/** The files are those of the build, in dist/webview. */
interface Page {
  readonly title: string;
  readonly script: string;
  readonly styles: string;
}

const PREVIEW: Page = { title: 'Subnet preview', script: 'main.js', styles: 'styles.css' };

export function loadPage(webview: vscode.Webview, extension: vscode.Uri, page = PREVIEW): void {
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
    <title>${escapeXml(page.title)}</title>
    <link rel="stylesheet" href="${urlOf(page.styles)}">
  </head>
  <body>
    <script nonce="${nonce}" src="${urlOf(page.script)}"></script>
  </body>
</html>`;
}
