'use strict';

const { execSync } = require('node:child_process');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const { tmpdir } = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');

const ENTRY = `
import * as all from 'shapeshifter/schematics';
export const exported = all;
`;

/** Installs the packed package in a new folder outside the checkout, as a user would. */
function install() {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'schematic consumer ')));
  fs.cpSync(path.join(__dirname, 'consumer'), root, { recursive: true });
  const tarball = execSync(`npm pack --silent "${path.join(__dirname, '..')}"`, { cwd: root, encoding: 'utf8' }).trim();
  execSync(`npm install --silent --prefer-offline --no-audit --no-fund ./${tarball}`, { cwd: root, stdio: 'inherit' });
  return { root, require: createRequire(path.join(root, 'index.js')) };
}

/** A project whose folder of schematics refers to a file outside that folder. */
class Project {
  constructor(parent) {
    this.root = fs.mkdtempSync(path.join(parent, 'project-'));
    this.source = this.path('schematics');
    this.entry = this.write('entry.js', ENTRY);
    this.write(
      'schematics/user.json',
      JSON.stringify({
        name: 'User',
        meta: { resourceName: 'users' },
        constants: { GREETING: 'héllo' },
        references: { Team: '../common/team.yml' },
        attributes: {
          id: 'key',
          role: { type: 'enum', valueType: 'string', values: ['admin'] },
          team: { type: 'reference', reference: 'Team' },
        },
      }),
    );
    this.writeTeam('teams');
  }

  path(name) {
    return path.join(this.root, name);
  }

  write(name, text) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), text);
    return this.path(name);
  }

  writeTeam(resourceName, idType = 'key') {
    this.write('common/team.yml', `name: Team\nmeta: { resourceName: ${resourceName} }\nattributes:\n  id: ${idType}\n`);
  }

  /** For the length of a test, a "java" stands in that makes the edit as its first run ends. */
  renameTeamsAfterFirstRun(resourceName, t) {
    const { JAVA_HOME } = process.env;
    const team = this.path('common/team.yml');
    const edited = this.write('edited.yml', fs.readFileSync(team, 'utf8').replace('teams', resourceName));
    const script = `#!/bin/sh
      "${JAVA_HOME ? path.join(JAVA_HOME, 'bin', 'java') : 'java'}" "$@" || exit
      if [ -f "${edited}" ]; then cat "${edited}" > "${team}"; rm "${edited}"; fi`;
    fs.chmodSync(this.write('bin/java', script), 0o755);
    process.env.JAVA_HOME = this.root;
    t.after(() => (process.env.JAVA_HOME = JAVA_HOME ?? ''));
  }

  /** Runs the bundle, and returns what the schematics' module exported. */
  runBundle() {
    const bundle = this.path('dist/bundle.cjs');
    delete require.cache[bundle];
    return require(bundle).exported;
  }
}

/** Repeats a check until it passes. The deadline only keeps a failure from hanging. */
async function eventually(check) {
  const deadline = Date.now() + 30_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await sleep(50);
    }
  }
}

module.exports = { Project, eventually, install };
