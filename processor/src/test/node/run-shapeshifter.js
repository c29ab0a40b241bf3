// Prints, as JSON, what Shapeshifter's command would print for each run that the given file lists.
import { readFileSync } from 'node:fs';
import process from 'node:process';
import transpiler from 'shapeshifter/lib/Transpiler.js';

/** @type {{ options: import('shapeshifter/lib/types.js').Options, paths: string[] }[]} */
const runs = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const outputs = [];
for (const { options, paths } of runs) {
  try {
    outputs.push(`${await new transpiler.default(options).transpile(paths)}\n`);
  } catch (error) {
    outputs.push(`\nShapeshifter failed: ${error}`);
  }
}
console.log(JSON.stringify(outputs));
