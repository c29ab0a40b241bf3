'use strict';

const { statSync } = require('node:fs');
const path = require('node:path');
const { createUnplugin } = require('unplugin');
const { untilFresh } = require('./fresh');
const { generate } = require('./generate');
const { OWN_SCHEMA_CLASS, readOptions } = require('./options');
const { RebuildTrigger } = require('./rebuild-trigger');
const { supportCacheOnDisk } = require('./webpack-cache');

const SCHEMA_CLASS_FILE = path.join(__dirname, '..', 'target', 'dist', 'schema.mjs');
const EDITORS_OWN_FILE = /^\.|~$/;

/** Tells the bundler what to watch. Only webpack has to be told which paths are folders or still missing. */
function watch(context, input) {
  const loader = context.getNativeBuildContext?.().loaderContext;
  const stats = statSync(input, { throwIfNoEntry: false });
  if (!loader || stats?.isFile()) {
    context.addWatchFile(input);
  } else if (stats) {
    loader.addContextDependency(input);
  } else {
    loader.addMissingDependency(input);
  }
}

/** Vite's server takes a watched file for an import, which a folder or a missing file cannot be. So we watch. */
function reloadOnChange(server, id, inputs) {
  server.watcher.on('all', (event, changed) => {
    const module = server.moduleGraph.getModuleById(id);
    const isNewInFolder = inputs.has(path.resolve(changed, '..')) && !EDITORS_OWN_FILE.test(path.basename(changed));
    if (module && (inputs.has(path.resolve(changed)) || isNewInFolder)) {
      server.moduleGraph.invalidateModule(module);
      server.ws.send({ type: 'full-reload' });
    }
  });
}

/** The messages say all that there is to say, so there is no stack trace. */
function problem(message) {
  return Object.assign(new Error(message), { stack: '', hideStack: true });
}

module.exports = createUnplugin((options) => {
  const settings = readOptions(options);
  const id = `\0schematic:${encodeURIComponent(settings.moduleName)}.js`;
  const inputs = new Set();
  const trigger = new RebuildTrigger();
  let devServer;
  let isViteWatching = false;

  async function generateAndWatch(context) {
    // This rescans, and reports nothing that the scan finds. So it comes before a run, which does find it.
    devServer?.watcher.add([...inputs]);
    const result = await generate(settings).catch((error) => ({ messages: error.message, inputs: settings.sources }));
    for (const input of result.inputs) {
      if (!devServer) {
        watch(context, input);
      } else if (!inputs.has(input)) {
        devServer.watcher.add(input);
      }
      inputs.add(input);
    }
    return result;
  }

  return {
    name: 'schematic',
    enforce: 'pre',

    resolveId(request) {
      if (request === OWN_SCHEMA_CLASS) {
        return SCHEMA_CLASS_FILE;
      }
      return request === settings.moduleName ? id : undefined;
    },

    loadInclude: (candidate) => candidate === id,

    async load() {
      // Webpack looks back at when a file changed. Vite misses an edit made before it was told to watch the file.
      const result = await (isViteWatching ? untilFresh(() => generateAndWatch(this), inputs) : generateAndWatch(this));
      if (isViteWatching && !devServer) {
        this.addWatchFile(trigger.follow(result.isFresh));
      }
      if (result.code === undefined) {
        // The cause may lie outside the inputs, as when Java is missing.
        this.getNativeBuildContext?.().loaderContext?.cacheable(false);
        // Vite throws here. Webpack goes on, and needs a module whose exports it cannot find fault with.
        this.error(problem(result.messages));
        return `module.exports = {}; throw new Error(${JSON.stringify(result.messages)});`;
      }
      if (result.messages) {
        this.warn(problem(result.messages));
      }
      return result.code;
    },

    webpack: (compiler) => supportCacheOnDisk(compiler, id, settings),

    vite: {
      buildStart: () => trigger.buildStarted(),
      buildEnd: () => trigger.buildEnded(),
      closeWatcher: () => trigger.close(),

      configResolved({ command, build }) {
        isViteWatching = command === 'serve' || Boolean(build.watch);
      },

      configureServer(server) {
        devServer = server;
        reloadOnChange(server, id, inputs);
      },
    },
  };
});
