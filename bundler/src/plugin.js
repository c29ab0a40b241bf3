'use strict';

const { statSync } = require('node:fs');
const path = require('node:path');
const { createUnplugin } = require('unplugin');
const { generate } = require('./generate');
const { OWN_SCHEMA_CLASS, readOptions } = require('./options');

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
  let devServer;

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
      const result = await generate(settings).catch((error) => ({ messages: error.message, inputs: settings.sources }));
      for (const input of result.inputs) {
        inputs.add(input);
        if (devServer) {
          devServer.watcher.add(input);
        } else {
          watch(this, input);
        }
      }
      if (result.code === undefined) {
        // Vite throws here. Webpack goes on, and needs a module whose exports it cannot find fault with.
        this.error(problem(result.messages));
        return `module.exports = {}; throw new Error(${JSON.stringify(result.messages)});`;
      }
      if (result.messages) {
        this.warn(problem(result.messages));
      }
      return result.code;
    },

    vite: {
      configureServer(server) {
        devServer = server;
        reloadOnChange(server, id, inputs);
      },
    },
  };
});
