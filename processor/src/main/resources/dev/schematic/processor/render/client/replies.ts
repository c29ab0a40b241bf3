/** A response with a status of success, and what is needed to read it. */
export interface Answer {
  response: Response;
  endpoint: Endpoint;
  schema: ResponseSchema | undefined;
  /** What the call rejects with, for this reason. */
  failure: (cause: unknown) => unknown;
}

async function json(answer: Answer): Promise<unknown> {
  const source = decoderOf(answer.response).decode(await answer.response.arrayBuffer());
  if (/^\s*</.test(source)) {
    refusePage(answer.response);
  }
  // For null, Spring sends no body at all.
  return valueOf(source || 'null', answer);
}

function valueOf(source: string, { endpoint, schema }: Answer): unknown {
  const value = parseJson(source, endpoint);
  if (value === null && !endpoint.nullable) {
    throw misfit([], 'is empty, and its type does not allow null.');
  }
  const issue = schema?.safeParse(value).error?.issues[0];
  if (issue) {
    throw Object.assign(misfit(issue.path, `does not fit its type. ${issue.message}`), { path: issue.path });
  }
  return endpoint.floats && /"-?(NaN|Infinity)"/.test(source) ? withFloats(value, [], endpoint.floats) : value;
}

/** JSON has no such numbers, so Jackson writes them as text. */
function withFloats(value: unknown, path: Path, floats: string[]): unknown {
  for (const [key, item] of value && typeof value === 'object' ? Object.entries(value) : []) {
    Reflect.set(value as object, key, withFloats(item, [...path, key], floats));
  }
  return typeof value === 'string' && /^-?(NaN|Infinity)$/.test(value) && isUnder(path, floats) ? Number(value) : value;
}

export async function none({ response, endpoint }: Answer): Promise<void> {
  if ((await response.blob()).size > 0 && !endpoint.accept.includes('html')) {
    refusePage(response);
  }
}

export async function text(answer: Answer): Promise<string | null> {
  const bytes = await answer.response.arrayBuffer();
  return isNull(bytes.byteLength, answer) ? null : decoderOf(answer.response, { fatal: true, ignoreBOM: true }).decode(bytes);
}

export async function file(answer: Answer): Promise<File | null> {
  const blob = await answer.response.blob();
  return isNull(blob.size, answer) ? null : new File([blob], fileNameOf(answer.response), { type: blob.type });
}

/** JSON, text or a file, as the media type says. */
export async function any(answer: Answer): Promise<unknown> {
  const { response } = answer;
  const body = await (isText(response) ? text(answer) : file(answer));
  if (body instanceof Blob ? body.size === 0 : !body) {
    return null;
  }
  // Spring labels a String as JSON if the request accepts JSON.
  const isJson = typeof body === 'string' && /^\s*([[{"]|(true|false|null|-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?)\s*$)/i.test(body);
  return isJson && mediaTypeOf(response).endsWith('json') ? valueOf(body, answer) : body;
}

function isNull(size: number, { response, endpoint }: Answer): boolean {
  return size === 0 && endpoint.nullable === true && (response.status === 204 || mediaTypeOf(response) === '');
}

/** The name in `Content-Disposition`, or else the end of the URL. */
function fileNameOf(response: Response): string {
  // Spring adds this one by itself, as a guard against reflected downloads.
  const header = (response.headers.get('Content-Disposition') ?? '').replace(/^inline;filename=f\.txt$/, '');
  const parameters = [...header.matchAll(/([\w*]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g)];
  const stated = (wanted: string) => {
    const [, , quoted, bare] = parameters.find(([, name]) => name?.toLowerCase() === wanted) ?? [];
    return quoted?.replace(/\\(["\\])/g, '$1') ?? bare?.trim();
  };
  const extended = stated('filename*')?.replace(/^[\w-]*'[\w-]*'/, '');
  const name = extended || stated('filename') || response.url.replace(/[?#].*/, '');
  // Servers send UTF-8 or Latin-1, percent-encoded or not. A header has one character for each byte.
  const latin = name.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const utf8 = new TextDecoder().decode(Uint8Array.from(latin, (byte) => byte.charCodeAt(0)));
  return (utf8.includes('\ufffd') ? latin : utf8).replace(/^[^]*[/\\]/, '');
}

/** The body of a failure, which may come from anywhere. A number that would be rounded stays text. */
async function refusalOf(response: Response, { doubles, failureCodecs }: Endpoint): Promise<unknown> {
  const blob = await response.blob();
  if (blob.size === 0 || !isText(response)) {
    return blob.size ? blob : null;
  }
  const bytes = await blob.arrayBuffer();
  let body: unknown = blob;
  try {
    const source = (body = decoderOf(response, {}).decode(bytes));
    const parse = (codec?: Codec) => parseJson(source, { decimals: true, doubles, codec }, (_, digits) => digits);
    if (mediaTypeOf(response).endsWith('json')) {
      body = parse();
      body = failureCodecs ? parse(failureCodecs[response.status] ?? failureCodecs[0]) : body;
    }
  } catch {
    // It stays as the last step that worked has left it.
  }
  return body;
}

function refusePage(response: Response): void {
  if (isPage(response)) {
    throw misfit([], 'is an HTML page. The session may have expired, or baseUrl may be wrong.');
  }
}

function isPage(response: Response): boolean {
  return mediaTypeOf(response) === 'text/html' && !isAttachment(response);
}

function isAttachment(response: Response): boolean {
  return /^attachment/i.test(response.headers.get('Content-Disposition') ?? '');
}

function isText(response: Response): boolean {
  return /^text\/|[/+](json|xml)$|^$/.test(mediaTypeOf(response));
}

function mediaTypeOf(response: Response): string {
  return (response.headers.get('Content-Type') ?? '').replace(/;.*/, '').trim().toLowerCase();
}

function decoderOf(response: Response, options: { fatal?: boolean; ignoreBOM?: boolean } = { fatal: true }) {
  return new TextDecoder(/charset="?([\w-]+)/i.exec(response.headers.get('Content-Type') ?? '')?.[1], options);
}
