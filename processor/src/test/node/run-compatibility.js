// For each case in cases.json, samples values of the sender's schema T0 and gives them to the receiver's. Ajv judges both.
// Prints, as JSON, how many samples the sender's schema really allows, and the first that the receiver's refuses.
import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';

const SAMPLES = 150;
const DEEPEST = 5;
const TEXTS = ['', 'a', 'b', 'cc', 'DDD', 'bbbb', 'A'];
const NUMBERS = [-1, 0, 0.5, 1, 1.5, 2, 2.5, 3, 4];
const ANYTHING = [null, true, 1, 0.5, 'a', 'DDDD', [], [null, 1, 'a', {}], {}, { a: null, b: [] }];

let state = 1;
/** @param {number} count */
function below(count) {
  state = (state * 48271) % 2147483647;
  return state % count;
}

/**
 * @template T
 * @param {T[]} choices
 */
const pick = (choices) => choices[below(choices.length)];

/**
 * A value that is likely to be valid. Like a program, it has no property that the schema does not speak of.
 * @param {any} schema
 * @param {Record<string, any>} schemas
 * @param {number} depth
 * @returns {unknown}
 */
function sample(schema, schemas, depth) {
  const inner = (/** @type {any} */ part) => sample(part, schemas, depth + 1);
  const members = schema.anyOf ?? schema.oneOf;
  if (depth > 2 * DEEPEST) {
    return null;
  } else if (schema.$ref) {
    return sample(schemas[schema.$ref.split('/').at(-1)], schemas, depth);
  } else if (members) {
    return sample(depth < DEEPEST ? pick(members) : members.at(-1), schemas, depth);
  } else if (schema.enum || 'const' in schema) {
    return schema.const ?? pick(schema.enum);
  }
  const count = (min = 0, max = 4) => (depth < DEEPEST ? min + below(Math.max(max - min, 0) + 1) : min);
  const within = (value, min = -Infinity, max = Infinity) => value >= min && value <= max;
  switch (schema.type) {
    case 'null':
      return null;
    case 'boolean':
      return below(2) === 0;
    case 'string':
      return pick(TEXTS.filter((text) => within(text.length, schema.minLength, schema.maxLength) && new RegExp(schema.pattern ?? '').test(text)));
    case 'integer':
    case 'number':
      return pick(
        NUMBERS.filter((number) => within(number, schema.minimum, schema.maximum) && !(number <= schema.exclusiveMinimum))
          .filter((number) => schema.type === 'number' || Number.isInteger(number)),
      );
    case 'array':
      return schema.prefixItems?.map(inner) ?? Array.from({ length: count(schema.minItems, schema.maxItems ?? (depth < 2 ? 4 : 1)) }, () => inner(schema.items));
    case 'object': {
      const object = {};
      for (let left = schema.additionalProperties ? count(schema.minProperties, schema.maxProperties) : 0; left > 0; left--) {
        const key = schema.propertyNames ? inner(schema.propertyNames) : pick(['a', 'b', 'c', 'd', 'other']);
        if (!schema.properties?.[key]) {
          object[key] = inner(schema.additionalProperties);
        }
      }
      for (const [name, property] of Object.entries(schema.properties ?? {})) {
        if (schema.required?.includes(name) || (depth < DEEPEST && below(3) > 0)) {
          object[name] = inner(property);
        }
      }
      return object;
    }
    default:
      return pick(ANYTHING);
  }
}

const ajv = new Ajv({ strict: false, validateSchema: false, inlineRefs: false, code: { optimize: false } });
/** @type {Map<string, (value: unknown) => boolean>} */
const validators = new Map();

/** @param {Record<string, any>} schemas */
function validatorOf(schemas) {
  const text = JSON.stringify(schemas);
  if (!validators.has(text)) {
    validators.set(text, ajv.compile({ $ref: '#/components/schemas/T0', components: { schemas } }));
  }
  return validators.get(text);
}

const verdicts = JSON.parse(readFileSync('cases.json', 'utf8')).map(({ sent, expected }) => {
  const [allows, accepts] = [validatorOf(sent), validatorOf(expected)];
  const samples = Array.from({ length: SAMPLES }, () => sample(sent.T0, sent, 0)).filter((value) => allows(value));
  return { samples: samples.length, refused: samples.find((value) => !accepts(value)) };
});
console.log(JSON.stringify(verdicts));
