#!/usr/bin/env node
'use strict';

const { runJar } = require('./java');

async function main() {
  process.exitCode = await runJar(process.argv.slice(2), (child) => {
    child.stdout.pipe(process.stdout);
    child.stderr.pipe(process.stderr);
    // A reader such as "head" may close the pipe early.
    process.stdout.on('error', () => child.kill());
    // Otherwise --watch would outlive us.
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.on(signal, () => child.kill(signal));
    }
  });
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
