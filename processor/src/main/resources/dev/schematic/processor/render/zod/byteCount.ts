import { checkSize } from './checkSize.js';

/** Limits the bytes that Base64 stands for. */
export function byteCount(min: number, max: number, message?: string) {
  return checkSize('file', (text: string) => Math.floor((text.replace(/==?$/, '').length * 3) / 4), min, max, message);
}
