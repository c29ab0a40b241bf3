// A codec decodes where it is given `digitsOf`, and does so in place. Otherwise it encodes, into a copy.

export const same: Codec = (value) => value;

export const bigint: Codec = (value, path, digitsOf) => {
  if (!digitsOf) {
    return typeof value === 'bigint' || typeof value === 'number' ? value : unexpected(path, 'a bigint');
  }
  if (Number.isInteger(value) && (value as number) < FIRST_MARK) {
    return BigInt(value as number);
  }
  const digits = typeof value === 'number' ? digitsOf(value) : '';
  return /^-?\d+$/.test(digits) ? BigInt(digits) : unexpected(path, 'a whole number');
};

export const decimal: Codec = (value, path, digitsOf) => {
  if (digitsOf) {
    return typeof value === 'number' ? digitsOf(value) : unexpected(path, 'a number');
  }
  const isDecimal = typeof value === 'string' && /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(value);
  return isDecimal ? { [DIGITS]: value } : unexpected(path, 'the digits of a number');
};

/** A date and time with an offset. It goes back as a `Date` always does, in UTC. */
export const instant: Codec = (value, path, digitsOf) => (digitsOf ? dateOf(value, path) : asDate(value, path));

/** Jackson writes seconds with a fraction, and milliseconds without. It reads text whichever it writes. */
export const timestamp: Codec = (value, path, digitsOf) => {
  if (!digitsOf || typeof value === 'string') {
    return instant(value, path, digitsOf);
  }
  const digits = typeof value === 'number' ? digitsOf(value) : '';
  const [, seconds, fraction] = /^(-?\d+)\.(\d+)$/.exec(digits) ?? [];
  // Nine decimals are more than a number holds, and rounding them could reach the next millisecond.
  const millis = fraction ? Number(seconds + fraction.padEnd(3, '0').slice(0, 3)) : /e/i.test(digits) ? Number(digits) * 1000 : parseInt(digits);
  return asDate(new Date(millis), path);
};

/** A number of milliseconds that is stated to be a `Date`. */
export const millis: Codec = (value, path, digitsOf) => (digitsOf ? timestamp(value, path, digitsOf) : +asDate(value, path));

/** A date and time without an offset that is stated to be a `Date`. It is taken as UTC, where every time exists once. */
export const localDateTime: Codec = (value, path, digitsOf) =>
  digitsOf ? dateOf(`${value}Z`, path) : asDate(value, path).toISOString().replace('Z', '');

export const localDate: Codec = (value, path, digitsOf) =>
  digitsOf ? dateOf(`${value}T00:00Z`, path) : asDate(value, path).toISOString().replace(/T.*/, '');

function dateOf(value: unknown, path: Path): Date {
  const source = typeof value === 'string' ? value : '';
  if (/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(source)) {
    return asDate(new Date(source), path);
  }
  // `Date` knows no zones and no seconds in an offset, and wants six digits in a year that has a sign.
  const [, era, year = '', rest, sign, hours = 0, minutes = 0, seconds = 0] =
    /^([+-]?)(\d{4,6})(-\d\d-\d\dT[\d:.]+)(?:Z|([+-])(\d\d):?(\d\d)?(?::(\d\d))?)(?:\[.*\])?$/.exec(source) ?? [];
  const offset = (sign === '-' ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds);
  return asDate(new Date(rest ? Date.parse(`${era || '+'}${year.padStart(6, '0')}${rest}Z`) - offset : NaN), path);
}

function asDate(value: unknown, path: Path): Date {
  return value instanceof Date && !isNaN(value.getTime()) ? value : unexpected(path, 'a moment that a Date can hold');
}

function unexpected(path: Path, wanted: string): never {
  throw misfit(path, `is not ${wanted}.`);
}

function inside(codec: Codec, value: unknown, step: string | number, path: Path, digitsOf?: DigitsOf): unknown {
  if (value === null || value === undefined) {
    return value;
  }
  path.push(step);
  const converted = codec(value, path, digitsOf);
  path.pop();
  return converted;
}

export function array(items: Codec): Codec {
  return (value, path, digitsOf) =>
    Array.isArray(value) ? value.map((item, index) => inside(items, item, index, path, digitsOf)) : unexpected(path, 'an array');
}

export function tuple(...elements: Codec[]): Codec {
  return (value, path, digitsOf) =>
    Array.isArray(value)
      ? value.map((item, index) => inside(elements[index] ?? same, item, index, path, digitsOf))
      : unexpected(path, 'an array');
}

/** @param rest for the properties that are not listed */
export function object(properties: Record<string, Codec>, rest?: Codec): Codec {
  const codecs = new Map(Object.entries(properties));
  const listed = [...codecs.keys()];
  return (value, path, digitsOf) => {
    const given = isRecord(value) ? value : unexpected(path, 'an object');
    const holder = digitsOf ? given : { ...given };
    for (const key of rest ? Object.keys(holder) : listed) {
      if (Object.prototype.hasOwnProperty.call(holder, key)) {
        holder[key] = inside(codecs.get(key) ?? rest ?? same, holder[key], key, path, digitsOf);
      }
    }
    return holder;
  };
}

/** Puts off making a codec until a value needs it, since a type may hold itself. */
export function lazy(make: () => Codec): Codec {
  let codec: Codec | undefined;
  return (value, path, digitsOf) => (codec ??= make())(value, path, digitsOf);
}

/** One member of a union, with what its type says of its values. */
interface Member {
  codec: Codec;
  /** The values that its type ids can have, by property or index. */
  tags?: Record<string, unknown[]>;
  /** The properties that it always has, and those that it may have. */
  has?: string[];
  may?: string[];
}

/** @param plain the kinds of the members that need no codec, and so take a value as it is */
export function union(members: Member[], plain: string[] = []): Codec {
  return (value, path, digitsOf) => {
    if (plain.includes(typeof value)) {
      return value;
    }
    const holder = Object(value) as Record<string, unknown>;
    const keys = isRecord(value) ? Object.keys(value) : [];
    const distance = ({ has, may = [] }: Member) =>
      has ? has.filter((key) => !keys.includes(key)).length + keys.filter((key) => !has.includes(key) && !may.includes(key)).length : 0;
    const tagged = members.filter(({ tags = {} }) => Object.entries(tags).every(([key, ids]) => ids.includes(holder[key])));
    const least = Math.min(...tagged.filter(({ has }) => has).map(distance));
    const errors: unknown[] = [];
    // Of the objects, only those whose properties come nearest are tried.
    const nearest = tagged.filter((member) => !member.has || distance(member) === least);
    for (const { codec } of nearest) {
      try {
        return digitsOf && nearest.length > 1
          ? codec(JSON.parse(JSON.stringify(value)), [...path], (parsed) => digitsOf(parsed, true))
          : codec(value, [...path], digitsOf);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) {
      throw errors[0];
    }
    return value;
  };
}
