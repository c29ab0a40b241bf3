// Reports how time and memory grow with an application whose handlers go through services, mappers and repositories.
//
//   mvn -q package -DskipTests
//   node processor/src/benchmark/flow.mjs [ROUNDS [ENTITIES...]]
import fs from 'node:fs';
import path from 'node:path';
import { entityLibraries, generate, writeEntities } from './entities.mjs';
import { inTemporaryFolder, MACHINE, measure, median } from './measure.mjs';

const ROUNDS = Number(process.argv[2] ?? 3);
const COUNTS = process.argv.length > 3 ? process.argv.slice(3).map(Number) : [600, 6000];

function figuresOf(count, folder) {
  writeEntities(count, folder, 'all', true);
  const libraries = entityLibraries(folder, true);
  const javac = ['javac', '-parameters', '-proc:none', '-cp', libraries, '-d', path.join(folder, 'plain'), `@${path.join(folder, 'files')}`];
  const rounds = Array.from({ length: ROUNDS }, () => [measure(javac), generate(folder, libraries, { formats: 'typescript,client' })]);
  const [plain, ours] = [0, 1].map((side) => rounds.map((round) => round[side]));
  const types = fs.readFileSync(path.join(ours[0].output, 'schematics.ts'), 'utf8');
  return {
    'javac, CPU s': Number(median(plain, 'cpu').toFixed(1)),
    'javac, MB': Math.round(median(plain, 'megabytes')),
    'with Schematic, CPU s': Number(median(ours, 'cpu').toFixed(1)),
    'with Schematic, MB': Math.round(median(ours, 'megabytes')),
    // A run that gives up is quick too. One that follows the code finds no null in any view's name.
    'names proved': types.match(/ViewInterface \{\n {2}id: number;\n {2}name: string;/g)?.length ?? 0,
  };
}

console.log(`${MACHINE}; medians of ${ROUNDS}`);
console.table(Object.fromEntries(COUNTS.map((count) => [`${count} entities`, inTemporaryFolder((folder) => figuresOf(count, folder))])));
