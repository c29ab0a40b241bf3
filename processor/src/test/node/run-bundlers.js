// Bundles each entry file that is named with each bundler: `a/use.ts` gives `a/use.esbuild.js` and `a/use.vite.js`.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import { BUNDLERS } from './bundlers.js';

for (const entry of process.argv.slice(2)) {
  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    writeFileSync(entry.replace(/ts$/, `${name}.js`), await bundle(path.resolve(entry)));
  }
}
