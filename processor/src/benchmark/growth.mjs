// Reports how the processor's time, memory and output grow with the entities of entities.mjs, and what tsc then needs.
//
//   mvn -q package -DskipTests && npm ci --prefix processor/src/test/node
//   node processor/src/benchmark/growth.mjs [ROUNDS [ENTITIES...]]
import fs from 'node:fs';
import path from 'node:path';
import { entityLibraries, generate, writeEntities } from './entities.mjs';
import { inTemporaryFolder, MACHINE, measure, median, REPOSITORY } from './measure.mjs';

const ROUNDS = Number(process.argv[2] ?? 3);
const COUNTS = process.argv.length > 3 ? process.argv.slice(3).map(Number) : [60, 600, 6000];
const MOST_FOR_TSC = 600;
const PACKAGES = path.join(REPOSITORY, 'processor/src/test/node/node_modules');

const repeat = (run) => Array.from({ length: ROUNDS }, run);
const round = (figure) => Number(figure.toFixed(1));

function timeTsc(output) {
  fs.symlinkSync(PACKAGES, path.join(output, 'node_modules'));
  const command = ['node', path.join(PACKAGES, 'typescript/bin/tsc'), '--noEmit', '--strict', '--skipLibCheck'];
  return median(repeat(() => measure([...command, path.join(output, 'schematics.zod.ts')])), 'wall');
}

function figuresOf(count, hide, folder) {
  writeEntities(count, folder, hide);
  const libraries = entityLibraries(folder);
  const runs = repeat(() => generate(folder, libraries, { formats: 'typescript,zod,client' }));
  const { output } = runs[0];
  const bytes = fs.readdirSync(output).reduce((sum, name) => sum + fs.statSync(path.join(output, name)).size, 0);
  return {
    types: fs.readFileSync(path.join(output, 'schematics.ts'), 'utf8').match(/^export (interface|type) /gm).length,
    'output MB': Number((bytes / 1e6).toFixed(2)),
    'javac s': round(median(runs, 'wall')),
    'javac MB': Math.round(median(runs, 'megabytes')),
    ...(count <= MOST_FOR_TSC && { 'tsc on Zod s': round(timeTsc(output)) }),
  };
}

console.log(`${MACHINE}; medians of ${ROUNDS}`);
const rows = {};
for (const hide of ['all', 'back']) {
  for (const count of COUNTS) {
    rows[`${count} entities, hiding ${hide}`] = inTemporaryFolder((folder) => figuresOf(count, hide, folder));
  }
}
console.table(rows);
