// Times the command line against Shapeshifter, as whole processes in turn, and prints the medians.
//
//   mvn -q package -DskipTests && npm ci --prefix processor/src/test/node
//   node processor/src/benchmark/cli.mjs [ROUNDS]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const MODULE = fileURLToPath(new URL('../..', import.meta.url));
const ROUNDS = Number(process.argv[2] ?? 7);
const FLAGS = ['--typescript', '--definitions', '--schemas'];
const CHAIN = 10;
const CASES = [
  { title: 'one small file', files: 1, target: 4 },
  { title: '2,000 files', files: 2000, target: 0.5 },
];

const jar = fs.readdirSync(path.join(MODULE, 'target')).find((name) => /^schematic-processor-[\d.]+\.jar$/.test(name));
const TOOLS = {
  Schematic: ['java', '-jar', path.join(MODULE, 'target', jar)],
  Shapeshifter: [process.execPath, path.join(MODULE, 'src/test/node/node_modules/.bin/shapeshifter')],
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

/** Bash's own `time` gives the processor time of the whole process, which a busy machine distorts less. */
function measure(command) {
  const run = spawnSync('bash', ['-c', 'TIMEFORMAT="%R %U %S"; time "$@"', 'bash', ...command], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, LC_ALL: 'C' },
  });
  if (run.status !== 0) {
    throw new Error(`${command.join(' ')} failed:\n${run.stderr}`);
  }
  const [wall, user, system] = run.stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { wall, cpu: user + system, output: run.stdout.slice(run.stdout.indexOf('\n')) };
}

function median(runs, figure) {
  return runs.map((run) => run[figure]).sort((a, b) => a - b)[Math.floor(runs.length / 2)];
}

function compare({ title, files, target }, folder) {
  for (let index = 0; index < files; index++) {
    fs.writeFileSync(path.join(folder, `type${index}.json`), JSON.stringify(schematic(index), null, 2));
  }
  const ours = [];
  const theirs = [];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(measure([...TOOLS.Schematic, ...FLAGS, folder]));
    theirs.push(measure([...TOOLS.Shapeshifter, ...FLAGS, folder]));
  }
  console.log(`${title}: ${ours[0].output === theirs[0].output ? 'the same' : 'DIFFERENT'} output`);
  for (const figure of ['wall', 'cpu']) {
    const [a, b] = [median(ours, figure), median(theirs, figure)];
    const aim = figure === 'wall' ? ` (target: at most ${target})` : '';
    console.log(`  ${figure.padEnd(4)}  Schematic ${a.toFixed(2)} s  Shapeshifter ${b.toFixed(2)} s  ratio ${(a / b).toFixed(2)}${aim}`);
  }
}

console.log(`${os.availableParallelism()} cores, ${os.cpus()[0].model}; ${FLAGS.join(' ')}; medians of ${ROUNDS}`);
for (const each of CASES) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'schematic-benchmark-'));
  try {
    compare(each, folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
