import { readDecimal } from './readDecimal.js';

/** Whether a bigint, or the number in a text, is on the right side of the limit, to the last digit. */
export function comparesTo(operator: '<' | '<=' | '>' | '>=', limit: string) {
  const bound = readDecimal(limit);
  return (written: string | bigint): boolean => {
    const value = readDecimal(`${written}`);
    if (value === undefined || bound === undefined) {
      return false;
    }
    const ours = value.digits.padEnd(bound.digits.length, '0');
    const theirs = bound.digits.padEnd(value.digits.length, '0');
    const byMagnitude = value.point - bound.point || Number(ours > theirs) - Number(ours < theirs);
    const order = value.sign - bound.sign || value.sign * byMagnitude;
    return order === 0 ? operator.endsWith('=') : order > 0 === operator.startsWith('>');
  };
}
