'use strict';

const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { after, describe, it } = require('node:test');
const { pathToFileURL } = require('node:url');
const { promisify } = require('node:util');
const { Project, eventually, install } = require('./consumer');

const consumer = install();
after(() => fs.rmSync(consumer.root, { recursive: true, force: true }));

function webpackFor(project, options) {
  const Plugin = consumer.require('schematic-bundler/webpack').default;
  return consumer.require('webpack')({
    mode: 'none',
    context: project.root,
    entry: project.entry,
    output: { path: project.path('dist'), filename: 'bundle.cjs', library: { type: 'commonjs2' } },
    plugins: [new Plugin({ schematicsSource: project.source, ...options })],
  });
}

async function buildWithWebpack(project, options) {
  const compiler = webpackFor(project, options);
  return (await promisify(compiler.run).call(compiler)).toString({ all: false, errors: true, warnings: true });
}

async function viteFor(project, options) {
  const vite = await import(pathToFileURL(consumer.require.resolve('vite')));
  const config = {
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [consumer.require('schematic-bundler/vite')({ schematicsSource: project.source, ...options })],
    build: { lib: { entry: project.entry, formats: ['cjs'], fileName: () => 'bundle.cjs' } },
  };
  return { vite, config };
}

function assertComplete({ GREETING, UserShape, userSchema, teamSchema }) {
  assert.equal(GREETING, 'héllo');
  assert.equal(typeof UserShape, 'function');
  assert.equal(userSchema.relations[0].schema, teamSchema);
}

describe('in webpack', () => {
  it('builds shapes, constants and schemas', async () => {
    const project = new Project(consumer.root);

    assert.equal(await buildWithWebpack(project), '');
    assertComplete(project.runBundle());
  });

  it("takes Shapeshifter 5's options, and needs no loader for TypeScript", async () => {
    const project = new Project(consumer.root);
    project.write('entry.js', "export * as exported from '@api/types';");
    project.write('Mine.js', 'export default class { hasOne() { return this; } addAttributes(all) { this.all = all; return this; } }');

    const messages = await buildWithWebpack(project, {
      schematicsImportPath: '@api/types',
      format: 'typescript',
      includeTypes: true,
      includeSchemas: true,
      includeAttributes: true,
      importPath: './Mine.js',
    });

    assert.equal(messages, '');
    assert.ok('admin' in project.runBundle().UserRoleEnum);
    assert.deepEqual(project.runBundle().userSchema.all, ['id', 'role', 'team']);
  });

  it('shows warnings and wrong options', async () => {
    const project = new Project(consumer.root);
    project.write('schematics/a.json', '{"name": "A", "attributes": {"b": "key", "b": "key"}}');

    assert.match(await buildWithWebpack(project, { renderers: ['flow'] }), /^WARNING[^]*a\.json:1:42: warning/);
    assert.match(await buildWithWebpack(project, { useDefin: true }), /^ERROR[^]*Did you mean "--use-define"\?/);
    assert.throws(() => webpackFor(project, { schematicsSource: undefined }), /needs the option schematicsSource/);
    assert.throws(() => webpackFor(project, { format: 'json-schema' }), /json-schema is not a module/);
    assert.throws(() => webpackFor(project, { watch: true }), /watch has no meaning in a bundler/);
  });
});

describe("with webpack's cache on disk", () => {
  /** Each build is a new process, which knows only what the cache holds. */
  function buildAnew(project, options = {}, env = process.env) {
    const script = `
      const Plugin = require('schematic-bundler/webpack');
      const compiler = require('webpack')({
        mode: 'development',
        entry: './entry.js',
        output: { filename: 'bundle.cjs', library: { type: 'commonjs2' } },
        cache: { type: 'filesystem', cacheDirectory: require('node:path').resolve('cache') },
        plugins: [new Plugin({ schematicsSource: 'schematics', ...${JSON.stringify(options)} })],
      });
      compiler.run((error, stats) => compiler.close(() => console.log(error ?? stats.toString('errors-warnings'))));`;
    const { stdout, stderr } = spawnSync(process.execPath, ['-e', script], { cwd: project.root, encoding: 'utf8', env });
    return stdout + stderr;
  }

  const SUCCESS = /^webpack.* compiled successfully.*\n$/;

  it('follows an edit, a new file and another option, and otherwise needs no Java', () => {
    const project = new Project(consumer.root);
    const withoutJava = { PATH: project.root };
    assert.match(buildAnew(project, {}, withoutJava), /no "java" was found/);
    assert.match(buildAnew(project), SUCCESS);

    project.writeTeam('squads');
    assert.match(buildAnew(project), SUCCESS);
    assert.equal(project.runBundle().teamSchema.resourceName, 'squads');

    project.write('schematics/tag.gql', 'type Tag { label: String! }');
    assert.match(buildAnew(project), SUCCESS);
    assert.ok(project.runBundle().TagShape);

    assert.match(buildAnew(project, { definitions: true }), SUCCESS);
    assert.equal(project.runBundle().userSchema, undefined);
    assert.match(buildAnew(project, { definitions: true }, withoutJava), SUCCESS);
  });
});

describe('in Vite', () => {
  it('builds shapes, constants and schemas', async () => {
    const project = new Project(consumer.root);
    const { vite, config } = await viteFor(project, { renderers: ['prop-types', 'typescript', 'flow'] });

    await vite.build(config);

    assertComplete(project.runBundle());
  });

  it('sees an edit made after the module has loaded, but before --watch has begun to watch', async (t) => {
    const project = new Project(consumer.root);
    const { vite, config } = await viteFor(project);
    const edits = [() => project.writeTeam('squads')];
    const editor = { name: 'editor', buildEnd: () => edits.pop()?.() };

    const watcher = await vite.build({ ...config, plugins: [...config.plugins, editor], build: { ...config.build, watch: {} } });
    t.after(() => watcher.close());

    await eventually(() => assert.equal(project.runBundle().teamSchema.resourceName, 'squads'));
  });
});

/** Each starts to watch a project, and returns a function that gives the module's exports of the moment. */
const WATCHERS = {
  webpack(project, t) {
    let stats;
    const watching = webpackFor(project).watch({}, (error, result) => (stats = result));
    t.after(() => promisify(watching.close).call(watching));
    return () => {
      assert.ok(!stats.hasErrors(), stats.toString('errors-only'));
      return project.runBundle();
    };
  },

  async "Vite's build"(project, t) {
    const { vite, config } = await viteFor(project);
    const watcher = await vite.build({ ...config, build: { ...config.build, watch: {} } });
    t.after(() => watcher.close());
    let failure;
    let isIdle = false;
    watcher.on('event', (event) => {
      isIdle = event.code === 'END';
      failure = isIdle ? failure : event.error;
    });
    return () => {
      // The bundle is on disk before Vite is ready for the next edit.
      assert.ok(isIdle);
      assert.ifError(failure);
      return project.runBundle();
    };
  },

  async "Vite's dev server"(project, t) {
    const { vite, config } = await viteFor(project);
    const server = await vite.createServer({ ...config, server: { middlewareMode: true, ws: false } });
    t.after(() => server.close());
    return async () => (await server.ssrLoadModule('/entry.js')).exported;
  },
};

for (const [name, startWatching] of Object.entries(WATCHERS)) {
  describe(`watched by ${name}`, () => {
    it('follows an edit to a file that is only referred to, a mistake, its repair, and a new file', async (t) => {
      const project = new Project(consumer.root);
      const currentExports = await startWatching(project, t);
      const teamResource = async () => (await currentExports()).teamSchema.resourceName;
      await eventually(async () => assert.equal(await teamResource(), 'teams'));

      project.writeTeam('squads');
      await eventually(async () => assert.equal(await teamResource(), 'squads'));

      project.writeTeam('crews', 'strnig');
      await eventually(() => assert.rejects(teamResource, /team\.yml:4:7: error: .* Did you mean "string"\?/));

      project.writeTeam('crews');
      await eventually(async () => assert.equal(await teamResource(), 'crews'));

      project.write('schematics/tag.gql', 'type Tag { label: String! }');
      await eventually(async () => assert.ok((await currentExports()).TagShape));
    });

    it('sees an edit made just after the first run has read the file', async (t) => {
      const project = new Project(consumer.root);
      project.renameTeamsAfterFirstRun('squads', t);

      const currentExports = await startWatching(project, t);

      await eventually(async () => assert.equal((await currentExports()).teamSchema.resourceName, 'squads'));
    });
  });
}

describe('the package', () => {
  function run(bin, args, env = process.env) {
    const script = path.join(consumer.root, 'node_modules', '.bin', bin);
    return spawnSync(process.execPath, [script, ...args], { cwd: consumer.root, encoding: 'utf8', env });
  }

  it('runs the command line, whatever the locale', () => {
    const file = new Project(consumer.root).write('é/a.gql', 'type A { b: Int! }');

    const { stdout, status } = run('schematic', ['--typescript', '--definitions', file], { ...process.env, LC_ALL: 'C' });

    assert.equal(status, 0);
    assert.match(stdout, /export interface AInterface \{\n {2}b: number;/);
    assert.equal(run('schematic', ['--flow', 'missing.json']).status, 1);
  });

  it('builds with the configurations in the manual', () => {
    const project = new Project(consumer.root);
    const manual = fs.readFileSync(path.join(__dirname, '../../../docs/bundler.md'), 'utf8');
    const [entry, vite, webpack] = [...manual.matchAll(/```js\n([^`]*)/g)].map((block) => block[1]);
    project.write('src/index.js', `${entry}console.log(UserShape, userSchema);`);
    project.write('index.html', '<script type="module" src="/src/index.js"></script>');
    project.write('vite.config.mjs', vite);
    project.write('webpack.config.js', webpack);
    const runWebpack = "require('webpack')(require('./webpack.config'), (error, stats) => process.exit(+stats.hasErrors()))";

    for (const args of [[path.join(consumer.root, 'node_modules/.bin/vite'), 'build'], ['-e', runWebpack]]) {
      const { status, stderr } = spawnSync(process.execPath, args, { cwd: project.root, encoding: 'utf8' });
      assert.equal(status, 0, stderr);
    }

    for (const bundle of ['main.js', path.join('assets', fs.readdirSync(project.path('dist/assets'))[0])]) {
      assert.match(fs.readFileSync(project.path(`dist/${bundle}`), 'utf8'), /["'`]users["'`]/);
    }
  });

  it('has the version of its jar', () => {
    assert.equal(run('schematic', ['--version']).stdout.trim(), consumer.require('schematic-bundler/package.json').version);
  });

  it('says plainly that Java is missing', () => {
    const { stderr, status } = run('schematic', ['--version'], { PATH: consumer.root });

    assert.equal(status, 1);
    assert.equal(
      stderr,
      'Schematic needs Java 17 or newer, but no "java" was found. Install it, and put it on the PATH or in JAVA_HOME.\n',
    );
  });

  it('says plainly that Java is too old', () => {
    const project = new Project(consumer.root);
    fs.chmodSync(project.write('bin/java', '#!/bin/sh\necho java.lang.UnsupportedClassVersionError >&2\nexit 1\n'), 0o755);

    const { stderr } = run('schematic', ['--version'], { JAVA_HOME: project.root });

    assert.match(stderr, /needs Java 17 or newer, but the one found is older/);
  });

  it("has types that fit each bundler's configuration", () => {
    const config = new Project(consumer.root).write(
      'config.mts',
      `import schematic from 'schematic-bundler/vite';
       import { webpack as Plugin } from 'schematic-bundler';
       export const vite: import('vite').Plugin = schematic({ schematicsSource: 'a', useDefine: true });
       export const webpack: import('webpack').WebpackPluginInstance = new Plugin({ schematicsSource: ['a'] });
       // @ts-expect-error: the source is required
       schematic({});`,
    );

    const { stdout, status } = run('tsc', ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', config]);

    assert.equal(status, 0, stdout);
  });
});
