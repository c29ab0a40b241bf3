type Place = 'path' | 'query' | 'header' | 'form' | 'body';
type Entry = [name: string, value: string | Blob];

export interface Field {
  name: string;
  key?: string;
  /** How it is written, unless that is as one entry for each of its values. */
  style?: (value: never, slot: Slot) => Entry[];
  value?: string;
  fields?: () => Field[];
  /** Only a mock, which reads the request, is told these. */
  type?: 'number' | 'boolean' | 'bigint' | 'date' | 'file';
  required?: boolean;
}

export interface Parameter extends Field {
  place: Place;
  /** Encodes its JSON. */
  codec?: Codec;
  java?: string;
  names?: () => JsonNames;
}

/** The properties whose names differ in Java and JSON, or that lead to such. */
export type JsonNames = Array<[java: string, json: string, inner?: () => JsonNames]>;

const JSON_TYPE = 'application/json';

/** A bare name is the JSON body if it is `body`, a variable of the path if that has it, and else part of the query. */
function parameterOf(stated: string | Parameter, paths: string[]): Parameter {
  if (typeof stated !== 'string') {
    return stated;
  }
  return stated === 'body'
    ? { place: 'body', name: stated, style: asJson }
    : { place: paths[0]?.includes(`{${stated}}`) ? 'path' : 'query', name: stated };
}

function headersOf({ accept, contentType }: Endpoint, body: unknown, shared: HeaderList, stronger: HeaderList[]): Headers {
  const headers = new Headers(shared);
  // The client's own may say more of the same type, such as a version.
  const own = headers.get('Accept') ?? '';
  if (!own.startsWith(accept)) {
    // An exception handler can send its JSON only to a request that accepts JSON.
    const failures = own.startsWith(JSON_TYPE) ? own.split(',')[0] : JSON_TYPE;
    headers.set('Accept', /[/+]json/.test(accept) ? accept : `${accept}, ${failures};q=0.9`);
  }
  if (body instanceof FormData) {
    // Only fetch knows the boundary.
    headers.delete('Content-Type');
  } else if (contentType) {
    headers.set('Content-Type', contentType);
  }
  stronger.forEach((list) => new Headers(list).forEach((value, name) => headers.set(name, value)));
  return headers;
}

/** Where a value goes. */
interface Slot {
  field: Field & Partial<Parameter>;
  name: string;
  /** The value's place in the arguments, for messages. */
  path: Path;
  place: Place;
  doubles: string[] | undefined;
}

function entriesOf(field: Field, holder: object, place: Place, prefix: string, doubles: string[] | undefined): Entry[] {
  const key = field.key ?? field.name;
  // Every object inherits something under a name such as `constructor`.
  const value: unknown = field.value ?? (key in {} && !Object.keys(holder).includes(key) ? null : Reflect.get(holder, key));
  const slot = { field, name: prefix + field.name, path: [key], place, doubles };
  return value === undefined || value === null ? [] : (field.style ?? repeat)(value as never, slot);
}

function repeat(items: unknown, { name, path, doubles }: Slot): Entry[] {
  return [items]
    .flat()
    .filter((item) => item !== undefined && item !== null)
    .map((item) => [name, item instanceof Blob ? item : String(sendable(item, path, doubles))]);
}

export function asEntries(map: object, slot: Slot): Entry[] {
  return Object.entries(map).flatMap(([name, items]) => repeat(items, { ...slot, name }));
}

export function asMap(map: object, slot: Slot): Entry[] {
  return Object.entries(map).flatMap(([key, item]) => repeat(item, { ...slot, name: `${slot.name}[${key}]` }));
}

export function asIndexed(items: unknown[], slot: Slot): Entry[] {
  return asMap(items, slot);
}

export function asObject(value: object, { field, name, place, doubles }: Slot): Entry[] {
  return (field.fields?.() ?? []).flatMap((inner) => entriesOf(inner, value, place, `${name}.`, doubles));
}

export function asObjects(items: object[], slot: Slot): Entry[] {
  return items.flatMap((item, index) => asObject(item, { ...slot, name: `${slot.name}[${index}]` }));
}

export function asJson(value: unknown, slot: Slot): Entry[] {
  return asText(stringify(slot.field.codec?.(value, slot.path) ?? value, slot.path, slot.doubles), slot, JSON_TYPE);
}

export function asText(value: unknown, { name, place }: Slot, type = 'text/plain;charset=UTF-8'): Entry[] {
  return [[name, place === 'form' ? new Blob([String(value)], { type }) : String(value)]];
}

/** Spring takes repeated values whole. A single one it splits at commas and trims, and there is no escape for that. */
export function asList(values: unknown[], slot: Slot): Entry[] {
  const { name, place } = slot;
  const entries = repeat(values, slot);
  if (entries.length > 1 && (place === 'query' || place === 'form')) {
    return entries;
  }
  const items = entries.map(([, item]) => String(item));
  const changed = items.find((item) => /,|^[\0- ]|[\0- ]$|^$/.test(item));
  if (changed !== undefined) {
    throw new TypeError(
      `${name} cannot hold ${JSON.stringify(changed)}: the server would split the list at commas and trim its items.`,
    );
  }
  return [[name, items.join(',')]];
}

function fillPath(templates: string[], values: Map<string, string | Blob>): string {
  const missingIn = (template: string) =>
    (template.match(/\{[^*}][^}]*\}/g) ?? []).filter((variable) => (values.get(variable.slice(1, -1)) ?? '') === '');
  const template = templates.find((candidate) => missingIn(candidate).length === 0);
  if (template === undefined) {
    throw new TypeError(
      `${templates[0]} needs a value that is not empty for ${missingIn(templates[0] ?? '').join(' and ')}.`,
    );
  }
  const path = template.replace(/\/\{\*([^}]*)\}|\{([^}]*)\}/g, (_, rest: string | undefined, name: string) => {
    const value = String(values.get(rest ?? name) ?? '');
    if (rest === undefined) {
      return encodeURIComponent(value);
    }
    return value && `/${value.replace(/^\//, '').split('/').map(encodeURIComponent).join('/')}`;
  });
  // A URL resolves these segments even when they are percent-encoded.
  if (/\/\.\.?(\/|$)|^\/\//.test(path)) {
    throw new TypeError(`${template} cannot be called as ${path}, which is another route.`);
  }
  return path || '/';
}

function urlEncode(entries: Entry[]): string {
  return entries.map((entry) => (entry as string[]).map(encodeURIComponent).join('=')).join('&');
}

function formOf({ method, contentType }: Endpoint, entries: Entry[]): FormData | string | null {
  if (contentType !== 'multipart/form-data' || method === 'GET') {
    return urlEncode(entries) || null;
  }
  const form = new FormData();
  entries.forEach(([name, value]) => form.append(name, value));
  return form;
}
