// Runs the probes of each numbered case in the current folder, and prints those that throw as JSON.
import process from 'node:process';
import { pathToFileURL } from 'node:url';
import PropTypes from 'prop-types';

/**
 * Throws what prop-types has to say against the value.
 *
 * @param {import('prop-types').Validator<unknown>} validator
 * @param {unknown} value
 */
function check(validator, value) {
  /** @type {string[]} */
  const complaints = [];
  const { error } = console;
  console.error = (message) => complaints.push(message);
  try {
    PropTypes.resetWarningCache();
    PropTypes.checkPropTypes({ value: validator }, { value }, 'prop', 'Probe');
  } finally {
    console.error = error;
  }
  if (complaints.length > 0) {
    throw new Error(complaints.join('\n'));
  }
}

/** @type {{ file: string, line: number, message: string }[]} */
const failures = [];
for (let index = 0; index < Number(process.argv[2]); index++) {
  const file = `${index}/probe.mjs`;
  const probes = await import(pathToFileURL(file).href).catch((error) => {
    failures.push({ file, line: 1, message: String(error) });
    return {};
  });
  for (const [name, probe] of Object.entries(probes)) {
    try {
      await probe(check);
    } catch (error) {
      failures.push({ file, line: Number(name.slice('probe'.length)), message: String(error) });
    }
  }
}
console.log(JSON.stringify(failures));
