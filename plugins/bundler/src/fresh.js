'use strict';

const { statSync } = require('node:fs');

/** A folder that never rests must not hold up the build. */
const MAX_RUNS = 5;

/** A folder's time changes when a file is added to it or removed. */
function stampOf(input) {
  try {
    const { ctimeMs, size, ino } = statSync(input);
    return `${ctimeMs} ${size} ${ino}`;
  } catch {
    return 'missing';
  }
}

/**
 * Runs until the inputs are the same after a run as before it. An input that the run has just found counts as changed.
 *
 * @param {() => Promise<import('./generate').Result>} run adds its inputs to `known`
 * @param {Set<string>} known
 * @returns {Promise<import('./generate').Result & { isFresh: () => boolean }>}
 */
async function untilFresh(run, known) {
  for (let runs = 1; ; runs++) {
    const before = new Map([...known].map((input) => [input, stampOf(input)]));
    const result = await run();
    const isFresh = () => result.inputs.every((input) => before.get(input) === stampOf(input));
    if (runs === MAX_RUNS || isFresh()) {
      return { ...result, isFresh };
    }
  }
}

module.exports = { untilFresh };
