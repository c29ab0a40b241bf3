import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { jarOf, measure } from './measure.mjs';

/**
 * Runs the plugins' step in a process of its own. Gives the figures of that run, and the folder of its output.
 *
 * @param classPath the module's classes, and then all that it uses
 */
export function runStep(folder, classPath, sourceFolders, formats) {
  const launcher = path.join(folder, 'step');
  if (!fs.existsSync(launcher)) {
    measure(['javac', '-proc:none', '-cp', jarOf('processor'), '-d', launcher, fileURLToPath(new URL('Step.java', import.meta.url))]);
  }
  const build = fs.mkdtempSync(path.join(folder, 'build'));
  const [own, classes, sources] = [[launcher, jarOf('processor')], classPath, sourceFolders].map((list) => list.join(path.delimiter));
  return { ...measure(['java', '-cp', own, 'Step', build, classes, sources, formats]), output: path.join(build, 'api') };
}
