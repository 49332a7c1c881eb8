import type { ServerCapabilities } from 'vscode-languageserver';
import { validateMessage } from '../../preview/from-page.js';
import type { ServerContext } from '../context.js';
import { PageLink } from './page-link.js';

/** The extension owns the panels, and passes their messages on without reading them. */
export function servePreviews(context: ServerContext): ServerCapabilities {
  const { client, documents } = context;
  const links = new Map<string, PageLink>();
  const linkOf = (uri: string): PageLink => {
    const link = links.get(uri) ?? new PageLink(uri, context);
    links.set(uri, link);
    return link;
  };

  documents.onDidChange(({ text }) => links.get(text.uri)?.refresh());
  client.onNotification('subnet/panel', ({ uri, state }) => {
    linkOf(uri).setVisible(state === 'shown');
    if (state === 'closed') links.delete(uri);
  });
  client.onNotification('subnet/show', ({ uri, what }) => linkOf(uri).show(what));
  client.onNotification('subnet/cursor', ({ uri, position }) => links.get(uri)?.followCursor(position));
  client.onRequest('subnet/fromPage', async ({ uri, message: data }) => {
    const message = validateMessage(data);
    if (!message) client.connection.console.warn('Ignored a malformed message from the preview.');
    return (message && (await linkOf(uri).receive(message))) ?? null;
  });
  return {};
}
