// The rest of this file is the same in every project.

type HeaderList = RequestInit['headers'];

export interface ClientOptions {
  /** What comes before every path: `https://example.com/app`, or `''` for the page's own origin. */
  baseUrl: string;
  /** Sends the requests in place of the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Headers for every request, or a function that is asked for them each time. */
  headers?: HeaderList | (() => HeaderList | Promise<HeaderList>) | undefined;
}

/** What `fetch` takes for one request, such as `signal`, `headers` and `credentials`. */
export type RequestOptions = Omit<RequestInit, 'method' | 'body'>;

/** One server-sent event. */
export interface ServerEvent<T> {
  /** Its name, which is `message` by default. */
  event: string;
  /** The last id that the server has sent, or an empty string. */
  id: string;
  data: T;
}

/** The body of an error, as RFC 9457 has it. */
export interface ProblemDetail {
  type?: string;
  title?: string;
  status?: number;
  detail?: string;
  instance?: string;
  [extension: string]: unknown;
}

/** The server answered with a status outside 200 to 299. */
export class ApiError extends Error {
  readonly status: number;
  readonly headers: Headers;
  /** Parsed JSON, text or a `Blob`, by its media type; `null` if it is empty. */
  readonly body: unknown;
  /** The body, where it is `application/problem+json`. */
  readonly problem: ProblemDetail | undefined;

  constructor(request: string, response: Response, body: unknown) {
    const isProblem = mediaTypeOf(response) === 'application/problem+json' && typeof body === 'object' && body !== null;
    const problem = isProblem ? (body as ProblemDetail) : undefined;
    super(`${request} failed with ${response.status}${problem?.detail ? `: ${problem.detail}` : ''}`);
    this.name = 'ApiError';
    this.status = response.status;
    this.headers = response.headers;
    this.body = body;
    this.problem = problem;
  }
}

type Place = 'path' | 'query' | 'header' | 'form' | 'body';
type Entry = [name: string, value: string | Blob];

interface Field {
  name: string;
  key?: string;
  style?:
    'fixed' | 'list' | 'repeated' | 'entries' | 'repeated-entries' | 'map' | 'object' | 'objects' | 'json' | 'text';
  value?: string;
  fields?: Field[];
}

interface Parameter extends Field {
  place: Place;
  java?: string;
  names?: () => JsonNames;
}

/** The properties whose names differ in Java and JSON, or that lead to such. */
type JsonNames = Array<[java: string, json: string, inner?: () => JsonNames]>;

/** The parameters of the request that each error answered. */
const refused = /* @__PURE__ */ new WeakMap<ApiError, Parameter[]>();

interface Media {
  contentType: string;
  accept: string;
  reply: 'none' | 'json' | 'text' | 'binary' | 'any' | 'json-lines' | 'json-events' | 'text-events';
  nullable?: boolean;
  /** Spring 6 writes no space after `data:`, so one that is there belongs to the data. */
  keepsSpace?: boolean;
}

/** A bare name is the JSON body if it is `body`, a variable of the path if that has it, and else part of the query. */
function parameterOf(stated: string | Parameter, paths: string[]): Parameter {
  if (typeof stated !== 'string') {
    return stated;
  }
  return stated === 'body'
    ? { place: 'body', name: stated, style: 'json' }
    : { place: paths[0]?.includes(`{${stated}}`) ? 'path' : 'query', name: stated };
}

/** Unless stated otherwise, the reply is JSON, and each header names JSON where that is sent or expected. */
function mediaOf(stated: Partial<Media>, parameters: Parameter[]): Media {
  const reply = stated.reply ?? 'json';
  const sendsJson = parameters.some(({ place, style }) => place === 'body' && style === 'json');
  const json = 'application/json';
  return { contentType: sendsJson ? json : '', accept: reply === 'json' ? json : '', reply, ...stated };
}

async function send<T>(
  client: ClientOptions,
  args: object,
  options: RequestOptions | undefined,
  method: string,
  templates: string | string[],
  inputs: Array<string | Parameter> = [],
  unusual: Partial<Media> = {},
): Promise<T> {
  const paths = [templates].flat();
  const parameters = inputs.map((input) => parameterOf(input, paths));
  const media = mediaOf(unusual, parameters);
  const entriesIn = (place: Place): Entry[] =>
    parameters
      .filter((parameter) => parameter.place === place)
      .flatMap((parameter) => entriesOf(parameter, args, place, ''));
  const path = fillPath(paths, new Map(entriesIn('path')));
  const query = urlEncode(entriesIn('query'));
  const body = entriesIn('body')[0]?.[1] ?? formOf(method, media, entriesIn('form'));

  const headers = new Headers(typeof client.headers === 'function' ? await client.headers() : client.headers);
  if (media.accept) {
    headers.set('Accept', media.accept);
  }
  if (body instanceof FormData) {
    // Only fetch knows the boundary.
    headers.delete('Content-Type');
  } else if (media.contentType) {
    headers.set('Content-Type', media.contentType);
  }
  const stated = new Headers();
  entriesIn('header').forEach(([name, value]) => stated.append(name, String(value)));
  for (const stronger of [stated, new Headers(options?.headers)]) {
    stronger.forEach((value, name) => headers.set(name, value));
  }

  const url = client.baseUrl.replace(/\/+$/, '') + path + (query && `?${query}`);
  const response = await (client.fetch ?? fetch)(url, { ...options, method, headers, body });
  if (!response.ok) {
    const error = new ApiError(`${method} ${path}`, response, await readAny(response));
    refused.set(error, parameters);
    if (error.status === 400 && mediaTypeOf(response) === 'text/html' && /%2F|%5C/.test(path)) {
      error.message += '. By default, Tomcat refuses a slash or a backslash in a path variable.';
    }
    throw error;
  }
  return (await read(media, response)) as T;
}

function entriesOf(field: Field, holder: object, place: Place, prefix: string): Entry[] {
  const name = prefix + field.name;
  const value: unknown = field.value ?? Reflect.get(holder, field.key ?? field.name);
  // A function is what every object inherits under a name such as `valueOf`.
  if (value === undefined || value === null || typeof value === 'function') {
    return [];
  }
  const fieldsOf = (object: object, path: string): Entry[] =>
    (field.fields ?? []).flatMap((inner) => entriesOf(inner, object, place, `${path}.`));
  const documentOf = (text: string, type: string): Entry[] => [
    [name, place === 'form' ? new Blob([text], { type }) : text],
  ];
  switch (field.style) {
    case 'list':
      return listOf(name, (value as unknown[]).map(String), place);
    case 'entries':
    case 'repeated-entries':
      return Object.entries(value).flatMap(([key, items]) => repeat(key, items));
    case 'map':
      return Object.entries(value).flatMap(([key, item]) => repeat(`${name}[${key}]`, item));
    case 'object':
      return fieldsOf(value, name);
    case 'objects':
      return (value as object[]).flatMap((item, index) => fieldsOf(item, `${name}[${index}]`));
    case 'json':
      return documentOf(JSON.stringify(value), 'application/json');
    case 'text':
      return documentOf(String(value), 'text/plain;charset=UTF-8');
    default:
      return repeat(name, value);
  }
}

function repeat(name: string, items: unknown): Entry[] {
  return [items]
    .flat()
    .filter((item) => item !== undefined && item !== null)
    .map((item) => [name, item instanceof Blob ? item : String(item)]);
}

/** Spring takes repeated values whole. A single one it splits at commas and trims, and there is no escape for that. */
function listOf(name: string, items: string[], place: Place): Entry[] {
  if (items.length > 1 && (place === 'query' || place === 'form')) {
    return repeat(name, items);
  }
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
  return entries.map(([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(String(value))}`).join('&');
}

function formOf(method: string, media: Media, entries: Entry[]): FormData | string | null {
  if (media.contentType !== 'multipart/form-data' || method === 'GET') {
    return urlEncode(entries) || null;
  }
  const form = new FormData();
  entries.forEach(([name, value]) => form.append(name, value));
  return form;
}

async function read(media: Media, response: Response): Promise<unknown> {
  switch (media.reply) {
    case 'none':
      await response.arrayBuffer();
      return undefined;
    case 'json':
      // For null, Spring sends no body at all.
      return JSON.parse((await response.text()) || 'null');
    case 'text':
    case 'binary': {
      const blob = await response.blob();
      if (media.nullable && blob.size === 0 && (response.status === 204 || mediaTypeOf(response) === '')) {
        return null;
      }
      return media.reply === 'text' ? textOf(blob, response) : blob;
    }
    case 'any':
      return readAny(response);
    case 'json-lines':
      return jsonLinesOf(response);
    case 'json-events':
      return eventsOf(response, JSON.parse);
    case 'text-events':
      return eventsOf(response, String, media.keepsSpace);
  }
}

async function readAny(response: Response): Promise<unknown> {
  const blob = await response.blob();
  const mediaType = mediaTypeOf(response);
  if (blob.size === 0) {
    return null;
  }
  if (!/^text\/|[/+](json|xml)$|^$/.test(mediaType)) {
    return blob;
  }
  const text = await textOf(blob, response);
  try {
    return mediaType.endsWith('json') ? JSON.parse(text) : text;
  } catch {
    // Spring labels a String as JSON if the request accepts JSON.
    return text;
  }
}

function mediaTypeOf(response: Response): string {
  return (response.headers.get('Content-Type') ?? '').replace(/;.*/, '').trim().toLowerCase();
}

async function textOf(blob: Blob, response: Response): Promise<string> {
  const charset = /charset="?([\w-]+)/i.exec(response.headers.get('Content-Type') ?? '')?.[1];
  return new TextDecoder(charset, { ignoreBOM: true }).decode(await blob.arrayBuffer());
}

async function* linesOf(response: Response): AsyncGenerator<string, void, undefined> {
  const reader = response.body?.getReader();
  if (!reader) {
    return;
  }
  const decoder = new TextDecoder();
  let unfinished = '';
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = (unfinished + decoder.decode(chunk.value, { stream: true })).split(/\r?\n/);
      unfinished = lines.pop() ?? '';
      yield* lines;
    }
    if (unfinished) {
      yield unfinished;
    }
  } finally {
    // Leaving the loop early closes the connection.
    await reader.cancel();
  }
}

async function* jsonLinesOf(response: Response): AsyncGenerator<unknown> {
  for await (const line of linesOf(response)) {
    if (line.trim()) {
      yield JSON.parse(line);
    }
  }
}

async function* eventsOf(
  response: Response,
  parse: (data: string) => unknown,
  keepsSpace = false,
): AsyncGenerator<ServerEvent<unknown>> {
  let id = '';
  let event = '';
  let data: string[] = [];
  for await (const line of linesOf(response)) {
    const field = line.split(':', 1)[0] ?? '';
    const value = line.slice(field.length + 1).replace(/^ /, '');
    if (field === 'id') {
      id = value;
    } else if (field === 'event') {
      event = value;
    } else if (field === 'data') {
      data.push(keepsSpace ? line.slice('data:'.length) : value);
    } else if (line === '') {
      if (data.length > 0) {
        yield { event: event || 'message', id, data: parse(data.join('\n')) };
      }
      event = '';
      data = [];
    }
  }
}
