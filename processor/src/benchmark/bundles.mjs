// Reports what one import costs in a bundle, in the project of entities.mjs.
//
//   mvn -q package -DskipTests && npm ci --prefix processor/src/test/node
//   node processor/src/benchmark/bundles.mjs [ENTITIES]
import fs from 'node:fs';
import path from 'node:path';
import { BUNDLERS } from '../test/node/bundlers.js';
import { entityLibraries, generate, writeEntities } from './entities.mjs';
import { inTemporaryFolder } from './measure.mjs';

const COUNT = Number(process.argv[2] ?? 600);
const IMPORTS = {
  'one schema': "export { zInvoice0 } from './schematics.zod.js';",
  'one client': "export { createInvoice0Client } from './schematics.client.js';",
  'with its queries': `export { createInvoice0Client } from './schematics.client.js';
    export { createInvoice0Queries } from './schematics.query.js';`,
  'and fieldErrors': `export { createInvoice0Client, fieldErrors } from './schematics.client.js';
    export { createInvoice0Queries } from './schematics.query.js';`,
  'every schema': "export * from './schematics.zod.js';",
  createClient: "export { createClient } from './schematics.client.js';",
};

await inTemporaryFolder(async (folder) => {
  writeEntities(COUNT, folder);
  const libraries = entityLibraries(folder);
  const rows = {};
  for (const split of ['off', 'type']) {
    const { output } = generate(folder, libraries, { formats: 'zod,query', split });
    for (const [name, code] of Object.entries(IMPORTS)) {
      const entry = path.join(output, 'entry.ts');
      fs.writeFileSync(entry, code);
      for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
        const kilobytes = Buffer.byteLength(await bundle(entry)) / 1000;
        (rows[name] ??= {})[`${bundler}, split=${split}`] = Number(kilobytes.toFixed(1));
      }
    }
  }
  console.log(`${COUNT} entities; KB minified, without Zod`);
  console.table(rows);
});
