import { readDecimal } from './readDecimal.js';

/** Whether a number has at most so many digits before and after its point. */
export function hasDigits(integer: number, fraction: number) {
  return (written: string | number | bigint): boolean => {
    const value = readDecimal(`${written}`);
    return value !== undefined && value.point <= integer && value.digits.length - value.point <= fraction;
  };
}
