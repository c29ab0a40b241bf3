function responseOf(answer: unknown, endpoint: http.Endpoint, { status = 200, problems = [] }: Details): Response {
  const { reply, codec, failureCodecs, accept } = endpoint;
  if (answer instanceof Response) {
    return answer.clone();
  }
  if (answer instanceof MockFailure) {
    const isProblem = problems.includes(answer.status) || (problems.includes(0) && Object(answer.body).status === answer.status);
    const own = failureCodecs?.[answer.status] ?? failureCodecs?.[0];
    return wholeResponse(answer.body, answer.status, isProblem ? 'application/problem+json' : '', own, false);
  }
  const isEvents = reply === http.jsonEvents || reply === http.textEvents || reply === http.unspacedTextEvents;
  if (isEvents || reply === http.jsonLines) {
    const write = (item: unknown) => (isEvents ? eventOf(item as Partial<http.ServerEvent<unknown>>, endpoint) : `${jsonOf(item, codec)}\n`);
    const headers = { 'Content-Type': isEvents ? 'text/event-stream' : accept || 'application/x-ndjson' };
    return new Response(streamOf(answer as AsyncIterable<unknown>, write), { status, headers });
  }
  const isJson = reply !== http.text && reply !== http.file && reply !== http.any;
  return wholeResponse(reply === http.none ? null : answer, status, accept.includes('*') ? '' : accept, codec, isJson);
}

/** @param type its media type, or empty for the usual one */
function wholeResponse(body: unknown, status: number, type: string, codec: http.Codec | undefined, isJson: boolean): Response {
  if (body === null || body === undefined || status === 204) {
    return new Response(null, { status });
  }
  if (body instanceof Blob) {
    const name = body instanceof File ? `; filename*=UTF-8''${encodeURIComponent(body.name)}` : '';
    const headers = { 'Content-Type': body.type || type || 'application/octet-stream', 'Content-Disposition': `attachment${name}` };
    return new Response(body, { status, headers });
  }
  const isText = typeof body === 'string' && !isJson;
  const headers = { 'Content-Type': type || (isText ? 'text/plain;charset=UTF-8' : 'application/json') };
  return new Response(isText ? body : jsonOf(body, codec), { status, headers });
}

function jsonOf(value: unknown, codec: http.Codec | undefined): string {
  return http.stringify(codec && value !== null ? codec(value, []) : value, [], ['']) ?? '';
}

function eventOf({ event, id, data }: Partial<http.ServerEvent<unknown>>, { reply, codec }: http.Endpoint): string {
  const lines = (reply === http.jsonEvents ? jsonOf(data, codec) : String(data)).split(/\r\n?|\n/);
  const start = reply === http.unspacedTextEvents ? 'data:' : 'data: ';
  return `${id ? `id:${id}\n` : ''}${event ? `event:${event}\n` : ''}${lines.map((line) => `${start}${line}\n`).join('')}\n`;
}

function streamOf(items: AsyncIterable<unknown>, write: (item: unknown) => string): ReadableStream<Uint8Array> {
  const source = (async function* () {
    yield* items;
  })();
  return new ReadableStream({
    async pull(stream) {
      const next = await source.next();
      if (next.done) {
        stream.close();
      } else {
        stream.enqueue(new TextEncoder().encode(write(next.value)));
      }
    },
    cancel: () => void source.return(),
  });
}
