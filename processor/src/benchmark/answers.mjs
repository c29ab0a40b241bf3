// Times reading an answer of 1 MB through the generated client, against `response.json()`.
//
//   mvn -q package -DskipTests && npm ci --prefix processor/src/test/node
//   node processor/src/benchmark/answers.mjs [ROUNDS]
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { BUNDLERS } from '../test/node/bundlers.js';
import { entityLibraries, generate, SOURCES, writeEntities } from './entities.mjs';
import { inTemporaryFolder, median } from './measure.mjs';

const ROUNDS = Number(process.argv[2] ?? 101);
const SOURCE = `package app;
import org.springframework.web.bind.annotation.*;
record Sale(long id, String title, java.math.BigDecimal total, int count, java.time.Instant at, java.util.List<String> tags) {}
record Place(long id, double latitude, double longitude) {}
@dev.schematic.Schematic @RestController class AnswerController {
    @GetMapping("/sales") java.util.List<Sale> sales() { return java.util.List.of(); }
    @GetMapping("/places") java.util.List<Place> places() { return java.util.List.of(); }
}`;
const ROWS = {
  sales: (i) =>
    `{"id":${1_000_000 + i},"title":"A book with the number ${i}","total":${(i * 1.37).toFixed(2)},"count":${i % 9},` +
    `"at":"${new Date(1.7e12 + i * 1_000_003).toISOString()}","tags":["new","sale"]}`,
  places: (i) => `{"id":${i},"latitude":${90 * Math.sin(i)},"longitude":${180 * Math.cos(i)}}`,
};

function megabyteOf(row) {
  let text = row(0);
  for (let i = 1; text.length < 1_000_000; i++) {
    text += `,${row(i)}`;
  }
  return Buffer.from(`[${text}]`);
}

async function time(read) {
  const start = performance.now();
  await read();
  return performance.now() - start;
}

await inTemporaryFolder(async (folder) => {
  writeEntities(1, folder);
  const source = path.join(folder, SOURCES, 'app/AnswerController.java');
  fs.writeFileSync(source, SOURCE);
  fs.writeFileSync(path.join(folder, 'files'), JSON.stringify(source));
  const libraries = entityLibraries(folder);
  const table = {};
  for (const [name, options] of Object.entries({ plain: {}, decoded: { decode: 'bigint,decimal,date' } })) {
    const { output } = generate(folder, libraries, { formats: 'client', ...options });
    const bundle = path.join(folder, `${name}.mjs`);
    fs.writeFileSync(bundle, await BUNDLERS.esbuild(path.join(output, 'schematics.client.ts')));
    const { createAnswerClient } = await import(pathToFileURL(bundle));
    for (const [endpoint, row] of Object.entries(ROWS)) {
      const body = megabyteOf(row);
      const respond = async () => new Response(body, { headers: { 'Content-Type': 'application/json' } });
      const client = createAnswerClient({ baseUrl: '', fetch: respond });
      const runs = [];
      for (let round = 0; round < ROUNDS; round++) {
        runs.push({ theirs: await time(async () => (await respond()).json()), ours: await time(client[endpoint]) });
      }
      const [theirs, ours] = [median(runs, 'theirs'), median(runs, 'ours')];
      table[`${endpoint}, ${name}`] = {
        'response.json(), ms': Number(theirs.toFixed(1)),
        'client, ms': Number(ours.toFixed(1)),
        ratio: Number((ours / theirs).toFixed(1)),
      };
    }
  }
  console.table(table);
});
