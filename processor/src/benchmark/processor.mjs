// Times javac alone, with an idle processor and with ours, and then the plugins' step and typescript-generator on the classes.
//
//   mvn -q package -DskipTests && node processor/src/benchmark/processor.mjs [ROUNDS [SIZE...]]
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { inTemporaryFolder, jarOf, MACHINE, measure, median } from './measure.mjs';
import { runStep } from './step.mjs';

const RIVALS = fileURLToPath(new URL('rivals', import.meta.url));
const ROUNDS = Number(process.argv[2] ?? 5);
const SIZES = process.argv.length > 3 ? process.argv.slice(3).map(Number) : [100, 1000, 10000];
const PER_PACKAGE = 100;

const packageOf = (index) => `bench.p${Math.floor(index / PER_PACKAGE)}`;
const nameOf = (index) => `${packageOf(index)}.Type${index}`;

/** Twelve properties, of which two refer to other types. Even types are records, and odd ones beans. */
function source(index) {
  const properties = Object.entries({
    id: 'long',
    title: 'String',
    slug: 'String',
    count: 'int',
    price: 'java.math.BigDecimal',
    active: 'boolean',
    created: 'java.time.Instant',
    token: 'java.util.UUID',
    tags: 'java.util.List<String>',
    scores: 'java.util.Map<String, Double>',
    parent: nameOf(Math.floor(index / 2)),
    related: `java.util.List<${nameOf(Math.floor(index / 3))}>`,
  });
  const members = properties.map(([name, type]) => {
    const capitalized = name[0].toUpperCase() + name.slice(1);
    return `  private ${type} ${name};
  public ${type} get${capitalized}() { return ${name}; }
  public void set${capitalized}(${type} value) { ${name} = value; }`;
  });
  const declaration =
    index % 2 === 0
      ? `record Type${index}(${properties.map(([name, type]) => `${type} ${name}`).join(', ')}) {}`
      : `class Type${index} {\n${members.join('\n')}\n}`;
  return `package ${packageOf(index)};\n\n/** Type number ${index}. */\n@dev.schematic.Schematic\npublic ${declaration}\n`;
}

function writeSources(size, folder) {
  const files = [];
  for (let index = 0; index < size; index++) {
    const file = path.join(folder, 'src', `${nameOf(index).replaceAll('.', '/')}.java`);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, source(index));
    files.push(JSON.stringify(file));
  }
  fs.writeFileSync(path.join(folder, 'files'), files.join('\n'));
  fs.writeFileSync(path.join(folder, 'names'), Array.from({ length: size }, (_, index) => nameOf(index)).join('\n'));
}

function buildRivals(folder) {
  const libraries = path.join(folder, 'lib');
  measure(['mvn', '-q', '-f', path.join(RIVALS, 'pom.xml'), 'dependency:copy-dependencies', `-DoutputDirectory=${libraries}`]);
  const classPath = [folder, path.join(libraries, '*')].join(path.delimiter);
  measure(['javac', '-proc:none', '-cp', classPath, '-d', folder, path.join(RIVALS, 'Idle.java'), path.join(RIVALS, 'Peer.java')]);
  return { folder, classPath };
}

function timeAll(size, folder, rivals) {
  writeSources(size, folder);
  const classes = path.join(folder, 'classes');
  const javac = (...options) => {
    fs.rmSync(classes, { recursive: true, force: true });
    return measure(['javac', '-cp', jarOf('annotations'), '-d', classes, ...options, `@${path.join(folder, 'files')}`]);
  };
  const contenders = {
    idle: () => javac('-processorpath', rivals.folder, '-processor', 'Idle'),
    ours: () => javac('-processorpath', jarOf('processor'), '-Aschematic.formats=typescript'),
    javac: () => javac('-proc:none'),
    step: () => runStep(folder, [classes, jarOf('annotations')], [path.join(folder, 'src')], 'typescript'),
    peer: () => measure(['java', '-cp', rivals.classPath + path.delimiter + classes, 'Peer', path.join(folder, 'names'), path.join(folder, 'peer.ts')]),
  };
  const runs = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    Object.entries(contenders).forEach(([name, run]) => runs[name].push(run()));
  }
  return runs;
}

function report(size, runs) {
  const wall = (name) => median(runs[name], 'wall');
  console.log(`\n${size} types`);
  for (const [name, each] of Object.entries(runs)) {
    const times = each.map((run) => run.wall);
    const range = `${Math.min(...times).toFixed(2)} to ${Math.max(...times).toFixed(2)}`;
    console.log(`  ${name.padEnd(12)} ${wall(name).toFixed(2)} s (${range})  ${median(each, 'megabytes').toFixed(0)} MB`);
  }
  console.log(`  step / peer            ${(wall('step') / wall('peer')).toFixed(2)}`);
  console.log(`  (ours - idle) / peer   ${((wall('ours') - wall('idle')) / wall('peer')).toFixed(2)}`);
}

console.log(`${MACHINE}; ${measure(['javac', '-version']).output.trim()}; medians of ${ROUNDS}`);
inTemporaryFolder((rivalsFolder) => {
  const rivals = buildRivals(rivalsFolder);
  for (const size of SIZES) {
    report(size, inTemporaryFolder((folder) => timeAll(size, folder, rivals)));
  }
});
