'use strict';

const path = require('node:path');

/** The module that serves our own Schema class, so that nothing else has to be installed. */
const OWN_SCHEMA_CLASS = 'schematic-bundler/schema';

const ONLY_ON_THE_COMMAND_LINE = ['check', 'dependencyFile', 'help', 'output', 'version', 'watch'];
const WHAT_TO_WRITE = ['definitions', 'includeDefinitions', 'includeTypes', 'types', 'schemas', 'includeSchemas'];

/**
 * @typedef {object} Settings
 * @property {string} moduleName the import that the plugin answers
 * @property {string[]} sources absolute paths
 * @property {string[]} flags for the command line, which checks them
 * @property {'typescript' | 'flow' | undefined} typeSyntax what the output has beyond JavaScript
 */

/**
 * @param {Partial<import('./index').Options>} options
 * @returns {Settings}
 */
function readOptions(options = {}) {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const { schematicsSource, schematicsImportPath, format, formats, renderers, ...rest } = fromVersion4(given);
  const sources = [schematicsSource].flat();
  if (sources.length === 0 || !sources.every((source) => typeof source === 'string' && source !== '')) {
    throw new Error('Schematic needs the option schematicsSource: a schematic file or a folder of them, or a list.');
  }
  const refused = ONLY_ON_THE_COMMAND_LINE.find((name) => name in rest);
  if (refused) {
    throw new Error(`Schematic's option ${refused} has no meaning in a bundler. Remove it.`);
  }
  const chosen = chooseFormats(formats ?? renderers ?? format);
  if (chosen.includes('json-schema')) {
    throw new Error('The format json-schema is not a module. Write it to a file with "npx schematic --json-schema".');
  }
  const defaults = {
    ...(WHAT_TO_WRITE.some((name) => name in rest) ? {} : { definitions: true, schemas: true }),
    ...('import' in rest || 'importPath' in rest ? {} : { import: OWN_SCHEMA_CLASS }),
  };
  return {
    moduleName: schematicsImportPath ?? 'shapeshifter/schematics',
    sources: sources.map((source) => path.resolve(source)),
    flags: Object.entries({ ...defaults, ...rest, formats: chosen }).map(([name, value]) => `--${name}=${value}`),
    typeSyntax: chosen.some((name) => name === 'typescript' || name === 'zod')
      ? 'typescript'
      : chosen.find((name) => name === 'flow'),
  };
}

/** Shapeshifter 4 had other names for the source and the intercepted import. */
function fromVersion4(options) {
  const { schematicsPath, importPath, ...rest } = options;
  return schematicsPath === undefined
    ? options
    : { schematicsSource: schematicsPath, schematicsImportPath: importPath, ...rest };
}

/** No parser reads Flow and TypeScript at once, and Flow's types leave nothing behind at run time. */
function chooseFormats(given = 'prop-types') {
  const names = String(given)
    .split(',')
    .map((name) => name.trim().toLowerCase());
  return names.includes('typescript') || names.includes('zod') ? names.filter((name) => name !== 'flow') : names;
}

module.exports = { OWN_SCHEMA_CLASS, readOptions };
