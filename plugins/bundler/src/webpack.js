'use strict';

const plugin = require('./plugin');

/** Not an arrow function, and also its own default export, because Shapeshifter's users write `new` and `.default`. */
function SchematicPlugin(options) {
  return plugin.webpack(options);
}

module.exports = SchematicPlugin;
module.exports.default = SchematicPlugin;
