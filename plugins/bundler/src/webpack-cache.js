'use strict';

const { createHash } = require('node:crypto');
const { version } = require('../package.json');

/**
 * Makes the module safe to keep in `cache: { type: 'filesystem' }`, which outlives the process.
 *
 * @param {import('webpack').Compiler} compiler
 * @param {string} id
 * @param {import('./options').Settings} settings
 */
function supportCacheOnDisk(compiler, id, settings) {
  const { cache } = compiler.options;
  if (cache?.type === 'filesystem') {
    // Webpack does not notice by itself that a plugin's options have changed.
    const digest = createHash('sha256').update(JSON.stringify([version, settings])).digest('hex');
    cache.version = `${cache.version ?? ''}|schematic ${digest}`;
  }
  // The module's empty file is made in memory when the import is resolved, and a cached import is not resolved again.
  compiler.hooks.compilation.tap('schematic', (compilation) => {
    compiler.webpack.NormalModule.getCompilationHooks(compilation)
      .readResource.for(undefined)
      .tap({ name: 'schematic', stage: -1 }, ({ resourcePath }) =>
        resourcePath.endsWith(encodeURIComponent(id)) ? '' : undefined,
      );
  });
}

module.exports = { supportCacheOnDisk };
