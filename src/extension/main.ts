import type * as vscode from 'vscode';
import { ActiveDocument } from './active-document.js';
import { registerCommands } from './commands/commands.js';
import { checkEncodings } from './encoding.js';
import { serveImages } from './images.js';
import { Notifier } from './notify.js';
import type { Platform } from './platform.js';
import { Previews } from './preview/previews.js';
import { ServerLink } from './server-link.js';
import { showStatusBar } from './status-bar.js';

export async function activateOn(context: vscode.ExtensionContext, platform: Platform): Promise<void> {
  const extension = context.extensionUri;
  const notifier = new Notifier();
  const server = new ServerLink(platform, notifier);
  const previews = new Previews(extension, server, notifier);
  const active = new ActiveDocument(previews);
  context.subscriptions.push(
    previews,
    active,
    server,
    notifier,
    serveImages(server, platform),
    checkEncodings(notifier),
    showStatusBar(server, active),
    registerCommands({ extension, server, previews, active, notifier }),
  );
  await server.start();
}
