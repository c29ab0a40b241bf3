'use strict';

const { mkdtemp, readFile, rm } = require('node:fs/promises');
const { tmpdir } = require('node:os');
const path = require('node:path');
const { runJar } = require('./java');

/**
 * @typedef {object} Result
 * @property {string | undefined} code plain JavaScript; undefined if the run failed
 * @property {string} messages its errors and warnings
 * @property {string[]} inputs the files and folders that it depends on, whether or not they exist
 */

/**
 * @param {import('./options').Settings} settings
 * @returns {Promise<Result>}
 */
async function generate({ flags, sources, typeSyntax }) {
  const scratch = await mkdtemp(path.join(tmpdir(), 'schematic-'));
  const dependencyFile = path.join(scratch, 'dependencies.json');
  const output = [];
  const messages = [];
  try {
    const exitCode = await runJar([...flags, '--dependency-file', dependencyFile, '--', ...sources], (child) => {
      child.stdout.on('data', (chunk) => output.push(chunk));
      child.stderr.on('data', (chunk) => messages.push(chunk));
    });
    return {
      code: exitCode === 0 ? withoutTypes(Buffer.concat(output).toString(), typeSyntax) : undefined,
      messages: Buffer.concat(messages).toString().replace(/^Run with --help.*/m, '').trim(),
      // A run that stops at a wrong option has read nothing, and writes no list.
      inputs: await readFile(dependencyFile, 'utf8').then(
        (text) => JSON.parse(text).paths,
        () => sources,
      ),
    };
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** The module has no file, so the project's own TypeScript or Flow step cannot be counted on to see it. */
function withoutTypes(code, typeSyntax) {
  if (!typeSyntax) {
    return code;
  }
  return require('sucrase').transform(code, { transforms: [typeSyntax], disableESTransforms: true }).code;
}

module.exports = { generate };
