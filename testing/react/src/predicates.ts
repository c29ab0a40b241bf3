import { isDeepStrictEqual } from 'node:util';
import { layersOf } from './component.js';
import type { FiberNode } from './fiber.js';
import type { TestNode } from './tree.js';

export type Predicate = (node: TestNode, fiber: FiberNode) => boolean;

/** Matches the elements with that key, or with one of those keys. */
export function whereKey(keys: string | number | readonly (string | number)[]): Predicate {
  const wanted = [keys].flat().map(String);
  return ({ key }) => key !== null && wanted.includes(key);
}

/** Matches the elements that have all these props, with deeply equal values. */
export function whereProps(props: object): Predicate {
  const wanted = Object.entries(props);
  return (node) => wanted.every(([name, value]) => isDeepStrictEqual(node.props[name], value));
}

/** A component is also found inside its `memo` or `lazy`. */
export function whereType(type: unknown): Predicate {
  return (node) => node.type === type || layersOf(node.type).some((layer) => layer === type);
}
