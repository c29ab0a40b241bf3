// Times everyday builds of a module of entities, with Schematic and without. It runs the Gradle that GRADLE names, or the PATH's.
//
//   mvn -q install -DskipTests
//   node processor/src/benchmark/builds.mjs [ROUNDS [ENTITIES [gradle|maven|javac...]]]
import fs from 'node:fs';
import path from 'node:path';
import { entityLibraries, SOURCES, writeEntities } from './entities.mjs';
import { inTemporaryFolder, jarOf, MACHINE, measure, median } from './measure.mjs';

const ROUNDS = Number(process.argv[2] ?? 7);
const COUNT = Number(process.argv[3] ?? 600);
const VERSION = /-([\d.]+)\.jar$/.exec(jarOf('processor'))[1];
const GRADLE = process.env.GRADLE ?? 'gradle';

/** Each sets a project up, and gives the build to time. The first rounds fill the caches, and warm Gradle's daemon. */
const BUILDS = {
  gradle: { title: 'Gradle, after a property is added to one entity', warmUps: 6, setUp: gradleBuild },
  maven: { title: 'Maven, with no change', warmUps: 2, setUp: mavenBuild },
  javac: { title: 'javac, on one unrelated class', warmUps: 2, setUp: javacBuild },
};

function gradleBuild(folder, libraries, withUs) {
  // Each side gets a daemon of its own: Gradle drops a plugin's warm classes after a build that does not use it.
  fs.writeFileSync(
    path.join(folder, 'gradle.properties'),
    `org.gradle.configuration-cache=true
org.gradle.jvmargs=-Xmx${withUs ? 2049 : 2048}m
org.gradle.daemon.idletimeout=60000\n`,
  );
  fs.writeFileSync(path.join(folder, 'settings.gradle'), 'pluginManagement { repositories { mavenLocal() } }\n');
  fs.writeFileSync(
    path.join(folder, 'build.gradle'),
    `plugins { id 'java'; ${withUs ? `id 'dev.schematic' version '${VERSION}'` : ''} }
dependencies { implementation files(${JSON.stringify(libraries.split(path.delimiter))}) }
compileJava.options.compilerArgs << '-parameters'\n`,
  );
  const entity = path.join(folder, SOURCES, 'app/domain/Invoice0.java');
  return (round) => {
    fs.writeFileSync(entity, fs.readFileSync(entity, 'utf8').replace(/\}\n$/, `  public int added${round};\n}\n`));
    const run = measure([GRADLE, '--offline', '--project-dir', folder, 'assemble']);
    if (withUs && !fs.readFileSync(path.join(folder, 'build/schematics/schematics.ts'), 'utf8').includes(`added${round}`)) {
      throw new Error('The types have not followed the edit.');
    }
    return run;
  };
}

function mavenBuild(folder, libraries, withUs) {
  const ours = (name) => `<groupId>dev.schematic</groupId><artifactId>schematic-${name}</artifactId><version>${VERSION}</version>`;
  const plugin = `<plugin>${ours('maven-plugin')}<executions><execution><goals><goal>generate</goal></goals></execution></executions></plugin>`;
  const pom = fs
    .readFileSync(new URL('entities/pom.xml', import.meta.url), 'utf8')
    .replace('<dependencies>', `<dependencies><dependency>${ours('annotations')}</dependency>`)
    .replace(
      '<packaging>pom</packaging>',
      `<properties><maven.compiler.release>17</maven.compiler.release><maven.compiler.parameters>true</maven.compiler.parameters></properties>
<build><plugins>${withUs ? plugin : ''}</plugins></build>`,
    );
  fs.writeFileSync(path.join(folder, 'pom.xml'), pom);
  return () => measure(['mvn', '--quiet', '--file', folder, 'compile']);
}

function javacBuild(folder, libraries, withUs) {
  const classes = path.join(folder, 'classes');
  const processing = withUs ? ['-processorpath', jarOf('processor'), '-Aschematic.formats=typescript,client'] : ['-proc:none'];
  const javac = (file) => measure(['javac', '-parameters', '-cp', classes + path.delimiter + libraries, '-d', classes, ...processing, file]);
  const unrelated = path.join(folder, SOURCES, 'app/Unrelated.java');
  javac(`@${path.join(folder, 'files')}`);
  return (round) => {
    fs.writeFileSync(unrelated, `package app;\n\nclass Unrelated { int round() { return ${round}; } }\n`);
    return javac(unrelated);
  };
}

function figuresOf({ warmUps, setUp }, root) {
  const libraries = entityLibraries(root);
  const sides = [false, true].map((withUs) => {
    const folder = path.join(root, withUs ? 'with' : 'without');
    writeEntities(COUNT, folder);
    return setUp(folder, libraries, withUs);
  });
  const rounds = Array.from({ length: warmUps + ROUNDS }, (_, round) => sides.map((build) => build(round))).slice(warmUps);
  const [plain, ours] = sides.map((_, side) => median(rounds.map((round) => round[side]), 'wall'));
  return { 'without, s': Number(plain.toFixed(2)), 'with, s': Number(ours.toFixed(2)), ratio: Number((ours / plain).toFixed(2)) };
}

const chosen = (process.argv.length > 4 ? process.argv.slice(4) : Object.keys(BUILDS)).map((name) => BUILDS[name]);
console.log(`${MACHINE}; ${COUNT} entities; medians of ${ROUNDS}`);
console.table(Object.fromEntries(chosen.map((build) => [build.title, inTemporaryFolder((folder) => figuresOf(build, folder))])));
