/** Turns a value into what the type says, or back into what JSON holds. */
export type Codec = (value: unknown, path: Path, digitsOf?: DigitsOf) => unknown;

/** Gives the digits of a parsed number. Unless it is on trial, the caller has to put something in that number's place. */
type DigitsOf = (parsed: number, isTrial?: boolean) => string;

/** The key under which an object holds the digits of a number, which go into JSON as they are. */
const DIGITS = /* @__PURE__ */ Symbol();

/** While JSON is parsed, the multiples of this stand for the numbers whose digits are set aside. */
const FIRST_MARK = 1e15;

function roundingError(path: Path, digits: string): never {
  throw misfit(
    path,
    `is ${digits}, which a JavaScript number cannot hold. Set -Aschematic.decode=bigint,decimal, or have the server use a string.`,
  );
}

/** Parses JSON, and rounds no number. One that would be is left to `otherwise`. */
export function parseJson(
  text: string,
  { decimals, doubles, codec }: { [Key in 'decimals' | 'doubles' | 'codec']?: Endpoint[Key] | undefined },
  otherwise: (path: Path, digits: string) => unknown = roundingError,
): unknown {
  // This may match inside a string too, which only costs time.
  const long = decimals ? /[:,[]\s*-?([\d.]{16,}|[\d.]+(?=e[+-]?\d{3}))(e[+-]?\d+)?/gi : /[:,[]\s*-?(\d{16,})(?![\d.e])/gi;
  const spellings: string[] = [];
  // A codec takes a decimal's digits as they are spelt, so then even a zero at the end counts.
  const isPlain =
    !(codec && decimals) && /^\s*[[{]/.test(text) && [...text.matchAll(long)].every((found) => isExact(found[1] + (found[2] ?? '')));
  const parsed: unknown = JSON.parse(isPlain ? text : marked(text, spellings));
  let marksLeft = spellings.length;
  const digitsOf: DigitsOf = (number, isTrial) => {
    const spelling = number >= FIRST_MARK && spellings[Math.round(number / FIRST_MARK) - 1];
    marksLeft -= spelling && !isTrial ? 1 : 0;
    return spelling || String(number);
  };
  const path: Path = [];
  const restore = (value: unknown): unknown => {
    if (typeof value === 'number') {
      const digits = digitsOf(value);
      // Java writes a double, but no BigDecimal, with an exponent that has no sign.
      const isDouble = /[.e]/i.test(digits) && (!decimals || isUnder(path, doubles) || /\..*E\d/.test(digits));
      return isDouble || isExact(digits) ? Number(digits) : otherwise(path, digits);
    }
    const holder = value as Record<string | number, unknown>;
    for (const key of Array.isArray(value) ? value.keys() : isRecord(value) ? Object.keys(value) : []) {
      const item = holder[key];
      if (typeof item === 'number' ? item >= FIRST_MARK : typeof item === 'object') {
        path.push(key);
        holder[key] = restore(item);
        path.pop();
      }
    }
    return value;
  };
  const decoded = codec && parsed !== null ? codec(parsed, [], digitsOf) : parsed;
  return marksLeft ? restore(decoded) : decoded;
}

/** The JSON with a mark in the place of each number that parsing may spell otherwise. Its digits are added to the list. */
function marked(text: string, spellings: string[]): string {
  // Each match ends with such a number, or stops early to spare the stack.
  const scan = /(?:[^"\d-]+|"[^"\\]*(?:\\.[^"\\]*)*"|(?![\d.-]{16})-?\d+(?:\.(?!0{6})\d*[1-9])?(?![\d.e])){0,999}(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?(?![\d.e]))?/iy;
  let result = '';
  let copied = 0;
  for (let found = scan.exec(text); found?.[0]; found = scan.exec(text)) {
    if (found[1]) {
      result += `${text.slice(copied, scan.lastIndex - found[1].length)}${spellings.push(found[1])}e15`;
      copied = scan.lastIndex;
    }
  }
  return result + text.slice(copied);
}

function isExact(digits: string): boolean {
  const significant = (text: string) => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  const shown = String(Number(digits));
  return /[.e]/i.test(digits) ? shown === digits || significant(shown) === significant(digits) : Number.isSafeInteger(+digits);
}

function isUnder(path: Path, names: string[] | undefined): boolean {
  return !!names?.some((name) => !name || path.includes(name));
}

/** What is sent for a value. One that would arrive as another is refused. */
function sendable(value: unknown, path: Path, doubles: string[] | undefined): unknown {
  if (value instanceof Date ? isNaN(+value) : typeof value === 'number' && !isFinite(value)) {
    throw misfit(path, `is ${value}, which cannot be sent.`);
  }
  // From 1e21 on, a number is written with an exponent, and no longer passes for an exact one.
  const size = typeof value === 'number' ? Math.abs(value) : 0;
  if (size > Number.MAX_SAFE_INTEGER && size < 1e21 && !isUnder(path, doubles)) {
    roundingError(path, `about ${value}`);
  }
  return isRecord(value) && typeof value['toJSON'] === 'function' ? value['toJSON']() : value;
}

export function stringify(given: unknown, path: Path, doubles: string[] | undefined): string | undefined {
  const value = sendable(given, path, doubles);
  const inner = (item: unknown, step: string | number) => stringify(item, [...path, step], doubles);
  if (Array.isArray(value)) {
    return `[${Array.from(value, (item, index) => inner(item, index) ?? 'null')}]`;
  }
  if (!isRecord(value)) {
    return typeof value === 'bigint' ? String(value) : JSON.stringify(value);
  }
  const members = Object.keys(value).flatMap((key) => {
    const item = inner(value[key], key);
    return item ? `${JSON.stringify(key)}:${item}` : [];
  });
  return Reflect.get(value, DIGITS) ?? `{${members}}`;
}
