// Asks Optimal for its verdicts. Reads [{ schema, inputs }] as JSON, where a schema is JavaScript source and an input
// is [value], or [] for an absent one. Prints a list of verdicts for each schema.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import process from 'node:process';
import { compileFunction } from 'node:vm';

const optimal = createRequire(import.meta.url)('optimal');

function build(source) {
  return compileFunction(`return ${source};`, Object.keys(optimal))(...Object.values(optimal));
}

function verdict(schema, [value]) {
  try {
    return { valid: true, value: schema.validate(value) };
  } catch (error) {
    // A mistake in the generated source must not pass for a verdict.
    if (error instanceof TypeError || error instanceof ReferenceError) {
      throw error;
    }
    return { valid: false };
  }
}

const verdicts = JSON.parse(readFileSync(0, 'utf8')).map(({ schema, inputs }) => {
  const built = build(schema);
  return inputs.map((input) => verdict(built, input));
});
process.stdout.write(JSON.stringify(verdicts));
