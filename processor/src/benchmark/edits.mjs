// Times the compilation of one edited file among the entities of entities.mjs, as an IDE does it at each save.
//
//   mvn -q package -DskipTests && node processor/src/benchmark/edits.mjs [ROUNDS [ENTITIES]]
import fs from 'node:fs';
import path from 'node:path';
import { entityLibraries, writeEntities } from './entities.mjs';
import { inTemporaryFolder, jarOf, MACHINE, measure, median } from './measure.mjs';

const ROUNDS = Number(process.argv[2] ?? 5);
const COUNT = Number(process.argv[3] ?? 600);
const OURS = ['-processorpath', jarOf('processor'), '-Aschematic.formats=typescript,zod,client'];

const withMember = (text, member) => text.replace(/}\s*$/, `  ${member}\n}\n`);
const including = (round) => `@JsonInclude(JsonInclude.Include.${round % 2 === 0 ? 'ALWAYS' : 'NON_NULL'})`;

/** Each edit's file, and its text in a round. All edits of the entity keep the method, so that only its body changes. */
function editsOf(entity, controller) {
  const withMethod = (round) => withMember(entity, `int weigh() { return ${round}; }`);
  const crossOrigin = controller.replace('@RestController', '@RestController @CrossOrigin');
  return {
    'a class that no type reaches': ['domain/Clock', (round) => `package app.domain;\nclass Clock { int now() { return ${round}; } }\n`],
    "the body of an entity's method": ['domain/Account1', withMethod],
    'the body of a handler': ['web/Account1Controller', (round) => controller.replace('Exception()', `Exception("${round}")`)],
    "an entity's properties": ['domain/Account1', (round) => withMember(withMethod(0), `public String extra${round};`)],
    "an entity's annotations": ['domain/Account1', (round) => withMethod(0).replace('@Entity', `@Entity ${including(round)}`)],
    "which of Spring's annotations a controller has": ['web/Account1Controller', (round) => (round % 2 === 0 ? controller : crossOrigin)],
    'an annotation type': ['domain/Audited', (round) => `package app.domain;\n@interface Audited { int level() default ${round}; }\n`],
  };
}

function timeEdits(folder) {
  writeEntities(COUNT, folder);
  const fileOf = (name) => path.join(folder, 'src/app', `${name}.java`);
  const edits = editsOf(...['domain/Account1', 'web/Account1Controller'].map((name) => fs.readFileSync(fileOf(name), 'utf8')));
  const classes = path.join(folder, 'classes');
  const classPath = [classes, entityLibraries(folder)].join(path.delimiter);
  const javac = (output, ...rest) => measure(['javac', '-parameters', '-cp', classPath, '-d', output, ...rest]);
  for (const [name, textOf] of Object.values(edits).reverse()) {
    fs.writeFileSync(fileOf(name), textOf(0));
  }
  javac(classes, ...OURS, fileOf('domain/Clock'), fileOf('domain/Audited'), `@${path.join(folder, 'files')}`);

  const rows = {};
  for (const [edit, [name, textOf]] of Object.entries(edits)) {
    const [plain, ours] = [[], []];
    for (let round = 1; round <= ROUNDS; round++) {
      fs.writeFileSync(fileOf(name), textOf(round));
      plain.push(javac(path.join(folder, 'plain'), '-proc:none', fileOf(name)));
      ours.push(javac(classes, ...OURS, fileOf(name)));
    }
    const ratio = (figure) => Number((median(ours, figure) / median(plain, figure)).toFixed(2));
    const seconds = (runs) => Number(median(runs, 'wall').toFixed(2));
    rows[edit] = { 'javac s': seconds(plain), 'Schematic s': seconds(ours), ratio: ratio('wall'), 'CPU ratio': ratio('cpu') };
  }
  return rows;
}

console.log(`${MACHINE}; ${COUNT} entities; medians of ${ROUNDS}`);
console.table(inTemporaryFolder(timeEdits));
