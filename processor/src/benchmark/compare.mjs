// Times --compare on the project of entities.mjs, as whole processes in turn, and prints the medians.
//
//   mvn -q package -DskipTests
//   node processor/src/benchmark/compare.mjs [ROUNDS [ENTITIES...]]
import fs from 'node:fs';
import path from 'node:path';
import { entityLibraries, generate, writeEntities } from './entities.mjs';
import { inTemporaryFolder, jarOf, MACHINE, measure, median } from './measure.mjs';

const ROUNDS = Number(process.argv[2] ?? 5);
const SIZES = process.argv.length > 3 ? process.argv.slice(3).map(Number) : [150, 600, 2400];
const COMMAND = ['java', '-jar', jarOf('processor')];
const BREAKING_EVERY = 100;

/** The same document, in which the first entity of each hundred has lost its name, in all its variants. */
function withBreaks(text) {
  const document = JSON.parse(text);
  for (const [name, schema] of Object.entries(document.components.schemas)) {
    const module = /^Account(\d+)$/.exec(schema['x-variant-of'] ?? name)?.[1];
    if (module % (BREAKING_EVERY / 20) === 0 && schema.properties) {
      delete schema.properties.name;
      schema.required = schema.required?.filter((property) => property !== 'name');
    }
  }
  return JSON.stringify(document, null, 2);
}

function run(count, folder) {
  writeEntities(count, folder);
  const older = path.join(generate(folder, entityLibraries(folder), { formats: 'openapi' }).output, 'schematics.openapi.json');
  const text = fs.readFileSync(older, 'utf8');
  const write = (name, content) => {
    fs.writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  };
  // With its paths under another key a document is parsed in full, and has nothing to compare.
  const inert = write('inert.json', text.replace('"paths":', '"x-paths":'));
  const commands = {
    start: [...COMMAND, '--version'],
    reading: [...COMMAND, '--compare', inert, inert],
    same: [...COMMAND, '--compare', older, older],
    breaks: ['sh', '-c', '"$@"; test $? = 1', 'sh', ...COMMAND, '--compare', older, write('new.json', withBreaks(text))],
  };
  const runs = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    Object.entries(commands).forEach(([name, command]) => runs[name].push(measure(command)));
  }
  const seconds = (name) => median(runs[name], 'wall');
  return {
    entities: count,
    'MB each': Number((Buffer.byteLength(text) / 1e6).toFixed(1)),
    ...Object.fromEntries(Object.keys(commands).map((name) => [`${name} (s)`, Number(seconds(name).toFixed(2))])),
    changes: parseInt(runs.breaks[0].output),
    'slower of the two / reading': Number((Math.max(seconds('same'), seconds('breaks')) / seconds('reading')).toFixed(2)),
    'peak MB': Math.round(median(runs.breaks, 'megabytes')),
  };
}

console.log(`${MACHINE}; medians of ${ROUNDS}`);
console.table(SIZES.map((count) => inTemporaryFolder((folder) => run(count, folder))));
