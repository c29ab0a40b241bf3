// Times the command line against Shapeshifter, as whole processes in turn, and prints the medians.
//
//   mvn -q package -DskipTests && npm ci --prefix processor/src/test/node
//   node processor/src/benchmark/cli.mjs [ROUNDS]
import fs from 'node:fs';
import path from 'node:path';
import { inTemporaryFolder, jarOf, MACHINE, measure, median, REPOSITORY } from './measure.mjs';

const ROUNDS = Number(process.argv[2] ?? 7);
const FLAGS = ['--typescript', '--definitions', '--schemas'];
const CHAIN = 10;
const CASES = [
  { title: 'one small file', files: 1 },
  { title: '2,000 files', files: 2000 },
];

const TOOLS = {
  Schematic: ['java', '-jar', jarOf('processor')],
  Shapeshifter: [process.execPath, path.join(REPOSITORY, 'processor/src/test/node/node_modules/.bin/shapeshifter')],
};

/** Twelve attributes. The last refers to the file before, except at the start of a chain. */
function schematic(index) {
  const linked = index % CHAIN > 0;
  return {
    name: `Type${index}`,
    meta: { resourceName: `type${index}` },
    references: linked ? { Previous: `./type${index - 1}.json` } : {},
    attributes: {
      id: 'key',
      title: 'string',
      slug: 'string',
      count: 'number',
      price: 'number',
      active: 'boolean',
      note: { type: 'string', nullable: true },
      tags: { type: 'array', valueType: 'string' },
      scores: { type: 'object', valueType: 'number' },
      status: { type: 'enum', valueType: 'string', values: ['draft', 'live'] },
      place: { type: 'shape', attributes: { lat: 'number', long: 'number' } },
      previous: linked ? { type: 'reference', reference: 'Previous' } : 'string',
    },
  };
}

function compare({ title, files }, folder) {
  for (let index = 0; index < files; index++) {
    fs.writeFileSync(path.join(folder, `type${index}.json`), JSON.stringify(schematic(index), null, 2));
  }
  const ours = [];
  const theirs = [];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(measure([...TOOLS.Schematic, ...FLAGS, folder]));
    theirs.push(measure([...TOOLS.Shapeshifter, ...FLAGS, folder]));
  }
  // The header differs on purpose, and so do the values of an enum's members, which Shapeshifter numbers.
  const comparable = ([{ output }]) => output.slice(output.indexOf('\n')).replace(/^( +)(\w+) = '\2'/gm, '$1$2');
  console.log(`${title}: ${comparable(ours) === comparable(theirs) ? 'the same' : 'DIFFERENT'} output`);
  for (const figure of ['wall', 'cpu']) {
    const [a, b] = [median(ours, figure), median(theirs, figure)];
    console.log(`  ${figure.padEnd(4)}  Schematic ${a.toFixed(2)} s  Shapeshifter ${b.toFixed(2)} s  ratio ${(a / b).toFixed(2)}`);
  }
}

console.log(`${MACHINE}; ${FLAGS.join(' ')}; medians of ${ROUNDS}`);
for (const each of CASES) {
  inTemporaryFolder((folder) => compare(each, folder));
}
