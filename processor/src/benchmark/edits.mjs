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
const ENTITY = 'src/app/domain/Account1.java';
const CONTROLLER = 'src/app/web/Account1Controller.java';
const CLOCK = 'src/app/domain/Clock.java';

const withMember = (text, member) => text.replace(/}\s*$/, `  ${member}\n}\n`);
const including = (round) => `@JsonInclude(JsonInclude.Include.${round % 2 === 0 ? 'ALWAYS' : 'NON_NULL'})`;
const clock = (round) => `package app.domain;\nclass Clock { int now() { return ${round}; } }\n`;
const withProperty = (entity, round) => withMember(entity, `public String extra${round};`);

/** Each edit's file, and its text in a round. All edits of the entity keep the method, so that only its body changes. */
function editsOfCode(entity, controller) {
  const withMethod = (round) => withMember(entity, `int weigh() { return ${round}; }`);
  const crossOrigin = controller.replace('@RestController', '@RestController @CrossOrigin');
  return {
    'a class that no type reaches': [CLOCK, clock],
    "the body of an entity's method": [ENTITY, withMethod],
    'the body of a handler': [CONTROLLER, (round) => controller.replace('Exception()', `Exception("${round}")`)],
    "an entity's properties": [ENTITY, (round) => withProperty(withMethod(0), round)],
    "an entity's annotations": [ENTITY, (round) => withMethod(0).replace('@Entity', `@Entity ${including(round)}`)],
    "which of Spring's annotations a controller has": [CONTROLLER, (round) => (round % 2 === 0 ? controller : crossOrigin)],
    'an annotation type': ['src/app/domain/Audited.java', (round) => `package app.domain;\n@interface Audited { int level() default ${round}; }\n`],
  };
}

function editsOfApplication(entity) {
  const application = (round) => `package app;
@org.springframework.boot.autoconfigure.SpringBootApplication
class Application { @org.springframework.context.annotation.Bean Integer limit${round}() { return 1; } }\n`;
  return {
    'a class that no type reaches': [CLOCK, clock],
    "an entity's properties": [ENTITY, (round) => withProperty(entity, round)],
    'a bean': ['src/app/Application.java', application],
    'a key in application.properties': ['classes/application.properties', (round) => `server.port=${8000 + round}\n`],
  };
}

function timeEdits(folder, editsOf, withBoot) {
  writeEntities(COUNT, folder);
  const fileOf = (name) => path.join(folder, name);
  const edits = editsOf(...[ENTITY, CONTROLLER].map((name) => fs.readFileSync(fileOf(name), 'utf8')));
  const classes = fileOf('classes');
  const classPath = [classes, entityLibraries(folder, withBoot)].join(path.delimiter);
  const javac = (output, ...rest) => measure(['javac', '-parameters', '-cp', classPath, '-d', output, ...rest]);
  // An edit of a resource shows when some class is next saved.
  const sourceFor = (name) => fileOf(name.endsWith('.java') ? name : CLOCK);
  fs.mkdirSync(classes);
  for (const [name, textOf] of Object.values(edits).reverse()) {
    fs.writeFileSync(fileOf(name), textOf(0));
  }
  javac(classes, ...OURS, ...Object.values(edits).map(([name]) => sourceFor(name)), `@${fileOf('files')}`);

  const rows = {};
  for (const [edit, [name, textOf]] of Object.entries(edits)) {
    const [plain, ours] = [[], []];
    for (let round = 1; round <= ROUNDS; round++) {
      fs.writeFileSync(fileOf(name), textOf(round));
      plain.push(javac(fileOf('plain'), '-proc:none', sourceFor(name)));
      ours.push(javac(classes, ...OURS, sourceFor(name)));
    }
    const ratio = (figure) => Number((median(ours, figure) / median(plain, figure)).toFixed(2));
    const seconds = (runs) => Number(median(runs, 'wall').toFixed(2));
    rows[edit] = { 'javac s': seconds(plain), 'Schematic s': seconds(ours), ratio: ratio('wall'), 'CPU ratio': ratio('cpu') };
  }
  return rows;
}

console.log(`${MACHINE}; ${COUNT} entities; medians of ${ROUNDS}`);
console.table(inTemporaryFolder((folder) => timeEdits(folder, editsOfCode, false)));
console.log('As a Spring Boot application');
console.table(inTemporaryFolder((folder) => timeEdits(folder, editsOfApplication, true)));
