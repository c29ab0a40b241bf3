import { checkSize } from './checkSize.js';

/** Limits the entries of a map. */
export function entryCount<T extends object>(min: number, max: number, message?: string) {
  return checkSize('map', (map: T) => Object.keys(map).length, min, max, message);
}
