import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../../..', import.meta.url));
export const MACHINE = `${os.availableParallelism()} cores, ${os.cpus()[0].model}`;

export function jarOf(module) {
  const target = path.join(REPOSITORY, module, 'target');
  return path.join(target, fs.readdirSync(target).find((name) => /^schematic-\w+-[\d.]+\.jar$/.test(name)));
}

/** Runs a whole process under GNU time. Its processor time is distorted less by a busy machine than its wall time. */
export function measure(command) {
  const start = performance.now();
  const run = spawnSync('time', ['-f', '%U %S %M', ...command], { encoding: 'utf8', maxBuffer: Infinity });
  const wall = (performance.now() - start) / 1000;
  if (run.status !== 0) {
    throw new Error(`${command.join(' ')} failed:\n${run.error ?? run.stdout + run.stderr}`);
  }
  const [user, system, kilobytes] = run.stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { wall, cpu: user + system, megabytes: kilobytes / 1024, output: run.stdout };
}

export function median(runs, figure) {
  return runs.map((run) => run[figure]).sort((a, b) => a - b)[Math.floor(runs.length / 2)];
}

/** The folder is deleted when the action ends, or the promise that it gives. */
export function inTemporaryFolder(action) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'schematic-benchmark-'));
  const remove = () => fs.rmSync(folder, { recursive: true });
  let result;
  try {
    result = action(folder);
    return result instanceof Promise ? result.finally(remove) : result;
  } finally {
    if (!(result instanceof Promise)) {
      remove();
    }
  }
}
