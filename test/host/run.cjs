// The entry that VS Code calls, on the desktop and in the embedded editor alike.
const fs = require('node:fs');
const path = require('node:path');
const Mocha = require('mocha');

exports.run = async () => {
  const mocha = new Mocha({ ui: 'tdd', timeout: 90_000, failZero: true });
  mocha.addFile(path.join(__dirname, 'extension.test.cjs'));

  const outcomes = [];
  const failures = await new Promise((resolve) => {
    mocha
      .run(resolve)
      .on('pass', (test) => outcomes.push({ title: test.title }))
      .on('fail', (test, error) => outcomes.push({ title: test.title, error: String(error.stack) }));
  });
  if (process.env.SUBNET_RESULT) fs.writeFileSync(process.env.SUBNET_RESULT, `${JSON.stringify(outcomes)}\n`);
  if (failures > 0) throw new Error(`${failures} tests failed.`);
};
