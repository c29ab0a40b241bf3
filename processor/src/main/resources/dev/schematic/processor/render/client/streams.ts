/** One server-sent event. */
export interface ServerEvent<T> {
  /** Its name, which is `message` by default. */
  event: string;
  /** The last id that the server has sent, or an empty string. */
  id: string;
  data: T;
}

export function jsonLines(answer: Answer): AsyncIterable<unknown> {
  refusePage(answer.response);
  return guarded(answer, itemsOf(answer));
}

export function jsonEvents(answer: Answer): AsyncIterable<ServerEvent<unknown>> {
  return events(answer, (data) => valueOf(data, answer), false);
}

export function textEvents(answer: Answer): AsyncIterable<ServerEvent<unknown>> {
  return events(answer, String, false);
}

/** Spring 6 writes no space after `data:`, so one that is there belongs to the data. */
export function unspacedTextEvents(answer: Answer): AsyncIterable<ServerEvent<unknown>> {
  return events(answer, String, true);
}

function events(answer: Answer, parse: (data: string) => unknown, keepsSpace: boolean) {
  refusePage(answer.response);
  if (mediaTypeOf(answer.response).endsWith('json')) {
    throw misfit([], 'is JSON, and not a stream of events.');
  }
  return guarded(answer, eventsOf(answer.response, parse, keepsSpace));
}

/** A stream fails after its call has resolved, and does so with an `ApiError` too. */
async function* guarded<T>({ failure }: Answer, items: AsyncIterable<T>): AsyncGenerator<T, void, undefined> {
  try {
    yield* items;
  } catch (cause) {
    throw failure(cause);
  }
}

async function* linesOf(response: Response): AsyncGenerator<string, void, undefined> {
  const decoder = decoderOf(response);
  const reader = response.body?.getReader();
  if (!reader) {
    return;
  }
  let unfinished = '';
  let afterReturn = false;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const piece = decoder.decode(chunk.value, { stream: true });
      const lines = (afterReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
      afterReturn = piece ? piece.endsWith('\r') : afterReturn;
      lines[0] = unfinished + lines[0];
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

/** A mapper that indents spreads an item over several lines, so an item ends where its brackets do. */
async function* itemsOf(answer: Answer): AsyncGenerator<unknown> {
  let item = '';
  let depth = 0;
  for await (const line of linesOf(answer.response)) {
    item += `${line}\n`;
    for (const [token] of line.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]/g)) {
      depth += token.length > 1 ? 0 : '[{'.includes(token) ? 1 : -1;
    }
    if (depth <= 0 && item.trim()) {
      yield valueOf(item, answer);
      item = '';
    }
  }
  if (item.trim()) {
    throw misfit([], 'ends in the middle of an item.');
  }
}

async function* eventsOf(
  response: Response,
  parse: (data: string) => unknown,
  keepsSpace: boolean,
): AsyncGenerator<ServerEvent<unknown>> {
  let id = '';
  let event = '';
  let data: string[] = [];
  for await (const line of linesOf(response)) {
    const field = line.split(':', 1)[0] ?? '';
    const value = line.slice(field.length + 1).replace(/^ /, '');
    if (field === 'id' && !value.includes('\0')) {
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
