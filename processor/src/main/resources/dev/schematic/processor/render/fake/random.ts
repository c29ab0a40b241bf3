let state = 1;
let lastId = 0;

/** How much of `DEEPEST` the values that are being made have used. */
let depth = 0;
const DEEPEST = 6;

/** Starts the fakes again. After the same seed, the same calls give the same values. */
export function seedFakes(seed: number): void {
  state = seed | 0;
  lastId = 0;
}

/** A counter whose bits are mixed, so that seeds that lie close together have nothing in common. */
function next(): number {
  state = (state + 0x9e3779b9) | 0;
  let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

export function between(least: number, most: number): number {
  return least + Math.floor(next() * (most - least + 1));
}

export function pick<const T>(values: readonly T[]): T {
  return values[between(0, values.length - 1)] as T;
}

/** No two are the same, so that they can be the keys of a list. */
export function id(): number {
  return ++lastId;
}

export function uuid(): string {
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () => between(0, 15).toString(16));
}

/** A time of day in the five years from that one. It does not depend on the clock. */
export function moment(year: number): Date {
  return new Date(Date.UTC(year, 0, between(1, 1800), between(8, 17), between(0, 59)));
}

const IMPOSSIBLE = /* @__PURE__ */ new Error('A value that cannot be made was needed. Give it in the overrides.');

/** Stands for a type argument of which no value can be made. */
export function impossible(): never {
  throw IMPOSSIBLE;
}

/** Makes what the type could do without, unless that lies too deep. This is what ends a recursive type. */
export function nested<T, Spare>(cost: number, make: () => T, spare: () => Spare): T | Spare {
  if (depth + cost <= DEEPEST) {
    depth += cost;
    try {
      return make();
    } catch (error) {
      if (error !== IMPOSSIBLE) {
        throw error;
      }
    } finally {
      depth -= cost;
    }
  }
  return spare();
}

/** A member of a union. Where that lies too deep, it is one of the first `simplest`. */
export function member<Maker extends Array<() => unknown>>(cost: number, simplest: number, makers: [...Maker]) {
  return nested(cost, pick(makers), pick(makers.slice(0, simplest))) as ReturnType<Maker[number]>;
}

export function tuple<Items extends unknown[]>(...items: Items): Items {
  return items;
}

/** Items repeat only where there are too few others to reach `least`. */
export function list<T>(count: number, least: number, make: () => T): T[] {
  const distinct = new Set<T>();
  for (let tries = count * 50; distinct.size < count && tries > 0; tries--) {
    distinct.add(make());
  }
  return [...distinct, ...Array.from({ length: least - distinct.size }, make)];
}

export function entries<T>(keys: string[], make: () => T): { [key: string]: T } {
  return Object.fromEntries(keys.map((key) => [key, make()]));
}
