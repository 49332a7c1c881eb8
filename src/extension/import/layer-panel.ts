import * as vscode from 'vscode';
import { exactName, shortNamer } from '../../formats/plan/layer-names.js';
import type { LayerSketch } from '../../formats/plan/sketch.js';
import type { LayerAnswer, LayerQuestion } from '../../preview/layer-page.js';
import { answered } from '../commands/prompts.js';
import { loadPage } from '../preview/page.js';

/** Shows a file's layers beside a picture of them. Gives those that the user ticks, as the option's text. */
export async function tickLayers(
  extension: vscode.Uri,
  fileName: string,
  question: string,
  layers: readonly LayerSketch[],
): Promise<string> {
  const title = `Layers of ${fileName}`;
  const panel = vscode.window.createWebviewPanel('subnet.layers', title, vscode.ViewColumn.Active, {
    retainContextWhenHidden: true,
  });
  const shortName = shortNamer(layers);
  const shown: LayerQuestion = {
    question,
    layers: layers.map((layer) => ({ ...layer, label: shortName(layer.name) })),
  };
  const ticks = new Promise<readonly unknown[] | undefined>((resolve) => {
    panel.onDidDispose(() => resolve(undefined));
    panel.webview.onDidReceiveMessage((answer: LayerAnswer | undefined) => {
      if (answer?.type === 'ready') void panel.webview.postMessage(shown);
      else resolve(answer?.type === 'choose' && Array.isArray(answer.ticks) ? answer.ticks : undefined);
    });
  });
  loadPage(panel.webview, extension, { title, script: 'layers/layers.js', styles: 'layers/layers.css' });
  const chosen = await answered(ticks.finally(() => panel.dispose()));
  return layers.flatMap(({ name }, index) => (chosen[index] === true ? exactName(name) : [])).join(',');
}
