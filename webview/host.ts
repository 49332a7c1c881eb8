/// <reference types="vscode-webview" />
import { type Envelope, unpackMessage } from '../src/preview/envelope.js';
import type { MessageFromPage } from '../src/preview/from-page.js';
import type { MessageToPage } from '../src/preview/to-page.js';

const api = acquireVsCodeApi<object>();

export function send(message: MessageFromPage): void {
  api.postMessage(message);
}

export function onMessage(listener: (message: MessageToPage) => void): void {
  window.addEventListener('message', ({ data }: MessageEvent<Envelope | undefined>) => {
    if (ArrayBuffer.isView(data?.json)) listener(unpackMessage(data));
  });
}

/** Outlives the page, which is torn down when its tab is hidden and when the window reloads. */
export function remember(state: object): void {
  api.setState(state);
}

export function recall(): object | undefined {
  return api.getState();
}
