import { checkSize } from './checkSize.js';

/** Limits a length in UTF-16 units, as Java counts it. */
export function textLength(min: number, max: number, message?: string) {
  return checkSize('string', (text: string) => text.length, min, max, message);
}
