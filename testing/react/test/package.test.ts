import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';

// `npm test` has packed the package into the folder of the compiled tests.
const COMPILED = fileURLToPath(new URL('.', import.meta.url));
const PACKAGE = path.join(COMPILED, '..', '..');

const manual = fs.readFileSync(path.join(PACKAGE, '../../docs/component-tests.md'), 'utf8');
const examples = [...manual.matchAll(/^```tsx\n(.*?)^```$/gms)].map((block) => block[1] ?? '');

const root = fs.mkdtempSync(path.join(tmpdir(), 'schematic consumer '));
after(() => fs.rmSync(root, { recursive: true, force: true }));
fs.cpSync(path.join(PACKAGE, 'test', 'consumer'), root, { recursive: true });
const tarball = fs.readdirSync(COMPILED).find((name) => name.endsWith('.tgz')) ?? assert.fail('There is no tarball.');
execSync(`npm install --silent --prefer-offline --no-audit --no-fund "${path.join(COMPILED, tarball)}"`, { cwd: root });

function write(name: string, text: string): void {
  fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  fs.writeFileSync(path.join(root, name), text);
}

/** Returns what a run that succeeded has printed. Warnings count as failure. */
function node(args: string[], variables: Record<string, string> = {}): string {
  // With NODE_TEST_CONTEXT, a test runner would report to ours and not in text.
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: '1', ...variables };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8', env });
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' }, stdout + stderr);
  return stdout;
}

describe('the tarball, installed in a new folder', () => {
  const compilerOptions = { module: 'nodenext', jsx: 'react-jsx', strict: true, types: ['node'], rootDir: 'node', outDir: 'out' };
  write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['node'] }));

  it("compiles the manual's examples, and runs them under node --test", () => {
    assert.ok(examples.length > 0);
    examples.forEach((example, i) => write(`node/example${i}.test.tsx`, example));

    node(['node_modules/typescript/bin/tsc']);
    const report = node(['--test', '--test-reporter=tap', ...examples.map((_, i) => `out/example${i}.test.js`)]);

    assert.match(report, new RegExp(`^# pass ${examples.length}$`, 'm'));
  });

  it('runs them under Vitest, and waits under its fake timers', () => {
    examples.forEach((example, i) => write(`vitest/example${i}.test.tsx`, example.replace("'node:test'", "'vitest'")));
    write(
      'vitest/timers.test.tsx',
      `import { useEffect, useState } from 'react';
       import { renderAndWait } from 'schematic-react-test';
       import { expect, test, vi } from 'vitest';
       function Notice() {
         const [text, setText] = useState('');
         useEffect(() => void Promise.resolve('shown').then(setText), []);
         useEffect(() => void setTimeout(setText, 5000, 'gone'), []);
         return text;
       }
       test('a notice hides itself', async () => {
         vi.useFakeTimers();
         const { root } = await renderAndWait(<Notice />);
         expect(root.text()).toBe('shown');
         vi.runAllTimers();
         expect(root.text()).toBe('gone');
       });`,
    );
    write('vitest/tsconfig.json', JSON.stringify({ compilerOptions: { jsx: 'react-jsx' } }));

    const report = node(['node_modules/vitest/vitest.mjs', 'run', '--dir', 'vitest', '--testTimeout', '60000']);

    assert.match(report, new RegExp(`Tests +${examples.length + 1} passed`));
  });

  it('refuses to pass in silence in production, where nothing is checked', () => {
    const script = `
      import { createElement } from 'react';
      import { render } from 'schematic-react-test';
      try { render(createElement('p')); } catch (error) { console.log(error.message); }`;

    assert.match(node(['--input-type=module', '-e', script], { NODE_ENV: 'production' }), /^NODE_ENV is "production"/);
  });
});
