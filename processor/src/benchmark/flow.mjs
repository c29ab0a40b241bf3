// Reports how the step's time and memory grow with an application of three modules, with services, mappers and repositories.
//
//   mvn -q package -DskipTests
//   node processor/src/benchmark/flow.mjs [ROUNDS [ENTITIES...]]
import fs from 'node:fs';
import path from 'node:path';
import { entityLibraries, SOURCES } from './entities.mjs';
import { writeModules } from './layers.mjs';
import { inTemporaryFolder, MACHINE, measure, median } from './measure.mjs';
import { runStep } from './step.mjs';

const ROUNDS = Number(process.argv[2] ?? 3);
const COUNTS = process.argv.length > 3 ? process.argv.slice(3).map(Number) : [600, 6000];

function figuresOf(count, folder) {
  const modules = writeModules(count, folder);
  const classPath = [entityLibraries(folder, true)];
  const compilations = modules.map((module) => {
    classPath.unshift(path.join(module, 'classes'));
    return measure(['javac', '-parameters', '-proc:none', '-cp', classPath.join(path.delimiter), '-d', classPath[0], `@${path.join(module, 'files')}`]);
  });
  const sources = modules.toReversed().map((module) => path.join(module, SOURCES));
  const runs = Array.from({ length: ROUNDS }, () => runStep(folder, classPath, sources, 'typescript,client'));
  const types = fs.readFileSync(path.join(runs[0].output, 'schematics.ts'), 'utf8');
  return {
    'javac, s': Number(compilations.reduce((sum, run) => sum + run.wall, 0).toFixed(1)),
    'step, s': Number(median(runs, 'wall').toFixed(1)),
    'step, CPU s': Number(median(runs, 'cpu').toFixed(1)),
    'step, MB': Math.round(median(runs, 'megabytes')),
    // A run that gives up is quick too. One that follows the code finds no null in any view's name.
    'names proved': types.match(/ViewInterface \{\n {2}id: number;\n {2}name: string;/g)?.length ?? 0,
  };
}

console.log(`${MACHINE}; medians of ${ROUNDS}`);
console.table(Object.fromEntries(COUNTS.map((count) => [`${count} entities`, inTemporaryFolder((folder) => figuresOf(count, folder))])));
