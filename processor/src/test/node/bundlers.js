// The real bundlers, set up as for production. Each gives the minified code of an entry file, without Zod.
import path from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';

const EXTERNAL = ['zod', 'node:assert/strict'];

/** @type {Record<string, (entry: string) => Promise<string>>} */
export const BUNDLERS = {
  async esbuild(entry) {
    const { outputFiles } = await esbuild.build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      format: 'esm',
      external: EXTERNAL,
      write: false,
    });
    return outputFiles[0].text;
  },

  async vite(entry) {
    const { output } = await vite.build({
      configFile: false,
      logLevel: 'error',
      root: path.dirname(entry),
      build: {
        write: false,
        rolldownOptions: { input: entry, external: EXTERNAL, preserveEntrySignatures: 'strict' },
      },
    });
    return output[0].code;
  },
};
