import { checkSize } from './checkSize.js';

/** Limits the items of a set. Repeats count once, but objects that look alike may be unequal on the server. */
export function distinctCount<T>(min: number, max: number, message?: string) {
  const count = (items: T[]) =>
    Math.max(new Set(items.map((item) => JSON.stringify(item))).size, Math.min(new Set(items).size, min));
  return checkSize('set', count, min, max, message);
}
