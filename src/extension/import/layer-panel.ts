import * as vscode from 'vscode';
import { exactName, withoutXref } from '../../formats/plan/layer-names.js';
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
  const shown: LayerQuestion = { question, layers: withLabels(layers) };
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

/** A layer keeps the prefix of its external reference only where it is needed to tell two apart. */
function withLabels(layers: readonly LayerSketch[]): LayerQuestion['layers'] {
  const counts = new Map<string, number>();
  for (const short of layers.map(({ name }) => withoutXref(name)))
    counts.set(short, (counts.get(short) ?? 0) + 1);
  return layers.map((layer) => {
    const short = withoutXref(layer.name);
    return { ...layer, label: counts.get(short) === 1 ? short : layer.name };
  });
}
