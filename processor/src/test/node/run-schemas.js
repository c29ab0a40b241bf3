// Gives the documents in cases.json to the generated Zod schemas and to Ajv, and prints what each says as JSON.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import Ajv from 'ajv/dist/2020.js';
import * as z from 'zod';

/** @typedef {{ type: string, json: string }} Document */

/** @type {{ module: string, documents: Document[] }[]} */
const cases = JSON.parse(readFileSync('cases.json', 'utf8'));
const ajv = new Ajv({ strict: true, ownProperties: true, inlineRefs: false, code: { optimize: false } });

/**
 * @param {Record<string, z.ZodType | Function>} exports
 * @param {number} index
 * @param {Document} document
 */
function judge(exports, index, { type, json }) {
  const exported = exports[`z${type}`];
  const schema =
    typeof exported === 'function' ? exported(...Array.from({ length: exported.length }, () => z.unknown())) : exported;
  const result = schema.safeParse(JSON.parse(json));
  return {
    zod: result.success,
    unchanged: isDeepStrictEqual(result.data, JSON.parse(json)),
    messages: result.error?.issues.map((issue) => issue.message) ?? [],
    ajv: ajv.validate(`case${index}#/$defs/${encodeURIComponent(type)}`, JSON.parse(json)),
  };
}

const verdicts = [];
for (const [index, { module, documents }] of cases.entries()) {
  const exports = await import(pathToFileURL(`${index}/${module}`).href);
  ajv.addSchema(JSON.parse(readFileSync(`${index}/schematics.schema.json`, 'utf8')), `case${index}`);
  verdicts.push(documents.map((document) => judge(exports, index, document)));
}
console.log(JSON.stringify(verdicts));
