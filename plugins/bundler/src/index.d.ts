export import vite = require('./vite');
export import webpack = require('./webpack');

export interface Options {
  /** Schematic files, or folders of them. */
  schematicsSource: string | string[];
  /** The import that the plugin answers. The default is `shapeshifter/schematics`. */
  schematicsImportPath?: string;
  /** The default is `prop-types`. */
  formats?: string | string[];
  /** Any option of the command line, in camel case or under one of Shapeshifter's names. */
  [option: string]: string | string[] | number | boolean | undefined;
}
