import { inspect } from 'node:util';
import { isValidElement } from 'react';
import { nameOf } from './component.js';

/** Also ends a value that holds itself. */
const DEEPEST_LEVEL = 3;

/** One line for a prop's value, with at most `maxLength` entries of each array and object. */
export function formatValue(value: unknown, maxLength: number, level = 0): string {
  const format = (inner: unknown) => formatValue(inner, maxLength, level + 1);
  const list = <T>(entries: T[], formatEntry: (entry: T) => string) => {
    const shown = entries.slice(0, level < DEEPEST_LEVEL ? maxLength : 0).map(formatEntry);
    const rest = entries.length - shown.length;
    return [...shown, ...(rest > 0 ? [`… ${rest} more`] : [])].join(', ');
  };

  if (typeof value === 'string') {
    return JSON.stringify(value);
  }
  if (typeof value === 'function') {
    return `${value.name || 'function'}()`;
  }
  if (isValidElement(value)) {
    return `<${nameOf(value.type)} />`;
  }
  if (Array.isArray(value)) {
    return `[${list(value, format)}]`;
  }
  if (typeof value !== 'object' || value === null || isBuiltIn(value)) {
    return inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: maxLength });
  }
  if ('$$typeof' in value) {
    return nameOf(value);
  }
  if (classOf(value) !== 'Object') {
    return value instanceof Error ? `${value.name}(${format(value.message)})` : `${classOf(value)} {…}`;
  }
  const entries = list(Object.entries(value), ([key, inner]) => `${formatKey(key)}: ${format(inner)}`);
  return entries ? `{ ${entries} }` : '{}';
}

function classOf(value: object): string {
  return (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? 'Object';
}

function isBuiltIn(value: object): boolean {
  return ['Date', 'RegExp', 'Map', 'Set'].includes(classOf(value));
}

function formatKey(key: string): string {
  return /^[\w$]+$/.test(key) ? key : JSON.stringify(key);
}
