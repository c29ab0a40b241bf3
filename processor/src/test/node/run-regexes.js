// Prints, as JSON, whether each regular expression in trials.json is found in each of its texts.
import { readFileSync } from 'node:fs';

/** @type {{ regex: string, texts: string[] }[]} */
const trials = JSON.parse(readFileSync('trials.json', 'utf8'));

const verdicts = trials.map(({ regex, texts }) => {
  const compiled = new RegExp(regex, 'u');
  return texts.map((text) => compiled.test(text));
});
console.log(JSON.stringify(verdicts));
