const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { setTimeout: delay } = require('node:timers/promises');
const vscode = require('vscode');
const manifest = require('../../package.json');

const TEXT = `agent a { disk left at (0, 0) radius 1 }
agent b {
  disk left at (0, 0) radius 1
  disk right at (5, 0) radius 0.5
}
a -> b
`;

const run = vscode.commands.executeCommand;
const at = (line, column) => new vscode.Position(line, column);
const whole = (document) => new vscode.Range(0, 0, document.lineCount, 0);
const codesOf = (document) =>
  vscode.languages
    .getDiagnostics(document.uri)
    .map(({ code }) => code)
    .join();

async function open(content) {
  const document = await vscode.workspace.openTextDocument({ language: 'subnet', content });
  await vscode.window.showTextDocument(document);
  return document;
}

async function until(test) {
  for (let tries = 0; tries < 600; tries++) {
    if (await test()) return;
    await delay(100);
  }
  assert.fail(`Never came true: ${test}`);
}

async function hoverText(document, position) {
  const hovers = await run('vscode.executeHoverProvider', document.uri, position);
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value.replaceAll('\\', ''))).join('\n');
}

/** The threads that the extension host has started, of which the newest is the language server. */
const threads = [];
process.on('worker', (worker) => threads.push(worker));

suiteSetup(() => vscode.extensions.getExtension(`${manifest.publisher}.${manifest.name}`).activate());
// Not after each test: an untitled file that takes over the name of a closed one may get its backup.
suiteTeardown(async () => {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  for (let left = tabs.length; left > 0; left--) await run('workbench.action.revertAndCloseActiveEditor');
});

test('every command of the manifest exists', async () => {
  const known = await vscode.commands.getCommands();
  assert.deepEqual(
    manifest.contributes.commands.filter(({ command }) => !known.includes(command)),
    [],
  );
});

test('an untitled file gets a diagnostic, and its quick fix clears it', async () => {
  const document = await open('agent north, south\nnorth -> soutth');
  await until(() => codesOf(document) === 'unknown-name');
  const [{ range }] = vscode.languages.getDiagnostics(document.uri);
  assert.equal(document.getText(range), 'soutth');

  const [fix] = await run('vscode.executeCodeActionProvider', document.uri, range);
  await vscode.workspace.applyEdit(fix.edit);
  assert.equal(document.lineAt(1).text, 'north -> south');
  await until(() => codesOf(document) === '');
});

test('the quick fix of an unmet requirement adds links until it is met', async () => {
  const document = await open('require guarantee 1/3\nagent a, b, c, d, e, f\n');
  await until(() => codesOf(document) === 'requirement-impossible');
  const [{ command }] = await run(
    'vscode.executeCodeActionProvider',
    document.uri,
    new vscode.Range(0, 1, 0, 1),
  );
  await run(command.command, ...command.arguments);
  await until(async () => /is met/.test(await hoverText(document, at(0, 1))));
  assert.equal(codesOf(document), '');
});

test('hovers follow the text, and never show an older result', async () => {
  const document = await open(TEXT);
  await until(async () => /Picks \*\*right/.test(await hoverText(document, at(1, 6))));
  await until(async () => /Without.*Promised for every objective/s.test(await hoverText(document, at(5, 3))));

  await vscode.window.activeTextEditor.edit((edit) => edit.delete(document.lineAt(5).range));
  assert.doesNotMatch(await hoverText(document, at(1, 6)), /right/);
  await until(async () =>
    /Picks \*\*left.*without hearing them: \*\*a/s.test(await hoverText(document, at(1, 6))),
  );
});

test('inlay hints and the lens carry the numbers', async () => {
  const document = await open(TEXT);
  const hints = await run('vscode.executeInlayHintProvider', document.uri, whole(document));
  assert.deepEqual(hints.map(({ label }) => label.trim()).slice(2), [
    'picks right, adds 0.7854',
    'gain 0',
    '✓ gain 0.7854',
  ]);
  await until(async () => {
    const titles = (await run('vscode.executeCodeLensProvider', document.uri)).map(
      ({ command }) => command.title,
    );
    return (
      titles.join('|') ===
      'Run greedy|Preview|Guarantee 1/2 for any objective · 1/2 for these strategies · 100% for this file'
    );
  });
});

test('definition, references, highlights, outline, folding and completion', async () => {
  const { uri } = await open(TEXT);
  const linesOf = (found) => found.map(({ range }) => range.start.line);
  assert.deepEqual(linesOf(await run('vscode.executeDefinitionProvider', uri, at(5, 5))), [1]);
  assert.deepEqual(linesOf(await run('vscode.executeReferenceProvider', uri, at(5, 5))), [1, 5]);
  assert.deepEqual(linesOf(await run('vscode.executeDocumentHighlights', uri, at(0, 6))), [0, 5]);
  assert.deepEqual(linesOf(await run('vscode.executeDocumentSymbolProvider', uri)), [0, 1]);
  assert.deepEqual(
    (await run('vscode.executeFoldingRangeProvider', uri)).map(({ start, end }) => [start, end]),
    [[1, 3]],
  );

  const { items } = await run('vscode.executeCompletionItemProvider', uri, at(5, 5));
  const names = items.filter(({ kind }) => kind === vscode.CompletionItemKind.Class);
  assert.deepEqual(
    names.map(({ insertText }) => insertText),
    ['b'],
  );
});

test('formats a document', async () => {
  const document = await open('AGENT a,b # keep\na→b');
  await run('editor.action.formatDocument');
  await until(() => document.getText() === 'agent a, b # keep\na -> b\n');
});

test('a setting turns a hint off', async () => {
  const document = await open('region rect (0, 0) (1, 1)\nagent a { disk d at (9, 9) radius 1 }');
  const setHint = (value) =>
    vscode.workspace.getConfiguration('subnet').update('hints.outsideRegion', value, true);
  await until(() => codesOf(document) === 'outside-region');
  await setHint(false);
  await until(() => codesOf(document) === '');
  await setHint(undefined);
});

test('a file that changes its language is left alone', async () => {
  const document = await open('agent');
  await until(() => codesOf(document) === 'syntax');
  await vscode.languages.setTextDocumentLanguage(document, 'plaintext');
  await vscode.window.activeTextEditor.edit((edit) => edit.insert(at(0, 0), '? '));

  // By the time that a later file is analysed, this one would have been.
  const later = await open('agent');
  await until(() => codesOf(later) === 'syntax');
  assert.equal(codesOf(document), '');
});

test('names are coloured by what they are', async () => {
  const document = await open('agent wall, b\nwall -> b');
  const { tokenTypes } = await run(
    'vscode.provideDocumentRangeSemanticTokensLegend',
    document.uri,
    whole(document),
  );
  const { data } = await run('vscode.provideDocumentRangeSemanticTokens', document.uri, whole(document));
  const types = Array.from(
    data.filter((_, index) => index % 5 === 3),
    (type) => tokenTypes[type],
  );
  assert.deepEqual(types, ['class', 'class', 'class', 'class']);
});

test('Design links takes a goal as its argument', async () => {
  const document = await open('agent a, b, c\n');
  await run('subnet.designLinks', document.uri, { kind: 'reach', guarantee: 0.5 });
  assert.match(document.getText(), /clique|->/);
});

// Windows has no `ps` to find the process with.
const testWithPs = process.platform === 'win32' ? test.skip : test;

testWithPs('the workers have a process of their own, which comes back when it is killed', async () => {
  const workerProcesses = () =>
    execFileSync('ps', ['-A', '-ww', '-o', 'ppid=,pid=,args='], { encoding: 'utf8' })
      .split('\n')
      .map((line) => line.trim().split(/\s+/))
      .filter((words) => Number(words[0]) === process.pid && words.at(-1).endsWith('background.mjs'))
      .map((words) => Number(words[1]));
  const document = await open(TEXT);
  await until(async () => /Picks \*\*right/.test(await hoverText(document, at(1, 6))));
  const killed = workerProcesses();
  assert.equal(killed.length, 1);
  process.kill(killed[0], 'SIGKILL');

  await vscode.window.activeTextEditor.edit((edit) => edit.insert(at(5, 0), '# '));
  await until(async () => /Picks \*\*left/.test(await hoverText(document, at(1, 6))));
  assert.equal(workerProcesses().length, 1);
  assert.notDeepEqual(workerProcesses(), killed);
});

test('a server that dies comes back, and knows the text as it is by then', async () => {
  const document = await open('agent a');
  await until(async () => (await hoverText(document, at(0, 6))) !== '');
  assert.equal(threads.length, 1);
  await threads[0].terminate();
  await vscode.window.activeTextEditor.edit((edit) => edit.insert(at(0, 7), '; a -> b'));
  await until(() => codesOf(document) === 'unknown-name');
  assert.equal(threads.length, 2);
});

test('works on a file that is on no disk', async () => {
  const files = { 'net.subnet': TEXT, 'net.dot': 'digraph { x -> y }' };
  const read = (uri) => Buffer.from(files[uri.path.slice(1)]);
  const provider = {
    onDidChangeFile: new vscode.EventEmitter().event,
    watch: () => vscode.Disposable.from(),
    stat: (uri) => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: read(uri).length }),
    readFile: read,
    readDirectory: () => Object.keys(files).map((name) => [name, vscode.FileType.File]),
    ...Object.fromEntries(
      ['createDirectory', 'writeFile', 'delete', 'rename'].map((change) => [
        change,
        () => assert.fail(change),
      ]),
    ),
  };
  const registration = vscode.workspace.registerFileSystemProvider('memory', provider, { isReadonly: true });
  const { document } = await vscode.window.showTextDocument(vscode.Uri.parse('memory:/net.subnet'));
  await until(async () => /Picks \*\*right/.test(await hoverText(document, at(1, 6))));

  await run('subnet.importGraph', vscode.Uri.parse('memory:/net.dot'));
  await until(() => vscode.window.activeTextEditor?.document.getText().includes('x -> y'));
  registration.dispose();
});
