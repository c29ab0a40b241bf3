import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ApiError, createClient } from '../../../target/test-classes/schematics/schematics.client.js';

const baseUrl = process.env.SERVER_URL ?? assert.fail('SERVER_URL is not set');
const api = createClient({ baseUrl: `${baseUrl}/` });
const first = { id: 1, text: 'één' };
const second = { id: 2, text: 'two\nlines' };
const awkward = ' a?b#c&d=e+f%2F;g,h "blå" 書📚 {x} $& ';

/** The expected value must have the generated type too, so tsc and the server each judge the other. */
async function answers<T>(call: Promise<T>, expected: NoInfer<T>): Promise<void> {
  assert.deepEqual(await call, expected);
}

async function collect<T>(stream: Promise<AsyncIterable<T>>): Promise<T[]> {
  const items: T[] = [];
  for await (const item of await stream) {
    items.push(item);
  }
  return items;
}

async function bytesOf(blob: Promise<Blob>): Promise<number[]> {
  return [...new Uint8Array(await (await blob).arrayBuffer())];
}

/** Seeded texts, mostly of characters that mean something in a URL. */
function* randomTexts(count: number): Generator<string> {
  const characters = [...'/\\?#&=+%;,.:@ \t\n"\'<>[]{}|^`~$*!aZ09åж書📚'];
  let state = 7;
  const below = (limit: number) => (state = (state * 48271) % 2147483647) % limit;
  for (let i = 0; i < count; i++) {
    yield Array.from({ length: 1 + below(6) }, () => characters[below(characters.length)]).join('');
  }
}

describe('paths', () => {
  it('encode their variables', () => answers(api.path.text({ value: awkward }), [awkward]));

  it('take patterns, lists, and enums by the names of their constants', async () => {
    const args = { id: 12, ids: [1, 2], day: '2026-02-03' };
    await answers(api.path.typed({ ...args, stage: 'IN_PROGRESS' }), [12, 'in-progress', [1, 2], '2026-02-03']);
    // @ts-expect-error That is Jackson's spelling.
    await assert.rejects(api.path.typed({ ...args, stage: 'in-progress' }), { status: 400 });
  });

  it('need the variables that the handler does not name', () =>
    answers(api.path.all({ name: 'a b', extension: 'txt' }), { name: 'a b', extension: 'txt' }));

  it('are chosen by the variables that are given', async () => {
    await answers(api.path.optional(), [null]);
    await answers(api.path.optional({ id: 0 }), [0]);
  });

  it('have wildcards', async () => {
    await answers(api.path.captured({ rest: 'a b/c?d' }), ['/a b/c?d']);
    await answers(api.path.captured(), ['']);
    await answers(api.path.wild({ segment: 'x', rest: '/y/z' }), ['/path/wild/x/bl%C3%A5%20bok/y/z']);
  });

  it('cannot be turned into another route', async () => {
    const urls: string[] = [];
    const offline = createClient({ baseUrl: '', fetch: async (url) => (urls.push(url), new Response('[]')) });
    for (const value of ['..', '.', '']) {
      await assert.rejects(offline.path.text({ value }), TypeError);
    }
    await assert.rejects(offline.path.captured({ rest: 'a/../../b' }), TypeError);
    await offline.path.text({ value: '../a\\%2e' });
    assert.deepEqual(urls, ['/path/text/..%2Fa%5C%252e']);
  });

  it('say why Tomcat refuses a slash or a backslash', async () => {
    for (const value of ['CORP\\ada', 'a/b']) {
      await assert.rejects(api.path.text({ value }), { status: 400, message: /Tomcat refuses a slash or a backslash/ });
    }
  });

  it('give way to the body where names clash', () =>
    answers(api.path.clash({ body: first, bodyPath: 'p', bodyQuery: 'q', bodyHeader: 'h' }), ['p', 'q', 'h', first]));
});

describe('queries', () => {
  it('leave out what is optional', () => answers(api.query.values({ q: '' }), ['', 7, null, null, null, null]));

  it('carry values of each kind', () => {
    const id = '123e4567-e89b-12d3-a456-426614174000';
    const call = api.query.values({ q: awkward, limit: 0, stage: 'DONE', open: false, id, unannotated: 1.5 });
    return answers(call, [awkward, 0, 'done', false, id, 1.5]);
  });

  it('carry lists', async () => {
    await answers(api.query.lists({ tag: ['a,b', ' c'], number: [1, 2] }), [
      ['a,b', ' c'],
      [1, 2],
    ]);
    await answers(api.query.lists({ tag: ['a&b'] }), [['a&b'], null]);
    await answers(api.query.lists({ tag: [], number: [] }), [[], []]);
  });

  it('refuse a list that the server would split', () =>
    assert.rejects(api.query.lists({ tag: ['a,b'] }), /tag cannot hold "a,b"/));

  it('carry maps', () =>
    answers(api.query.maps({ all: { 'a&b': ['1', '2'], c: 'x,y' } }), [{ 'a&b': ['1', '2'], c: ['x,y'] }]));

  it('carry dates in the format of the parameter', () =>
    answers(api.query.dates({ day: '03.02.2026', at: '2026-02-03T05:00:00+01:00' }), [
      '2026-02-03',
      '2026-02-03T04:00:00Z',
    ]));

  it('fill a record', () =>
    answers(api.query.record({ q: awkward, stages: ['IN_PROGRESS'], range: { from: 1 }, limit: 3 }), {
      text: awkward,
      stages: ['in-progress'],
      range: { from: 1, to: null },
      limit: 3,
    }));

  it('fill a record together with the path', () => answers(api.query.range({ from: 1, to: 2 }), { from: 1, to: 2 }));

  it('fill a bean', () =>
    answers(api.query.bean({ lines: [{ sku: 'a' }, { sku: 'b' }], counts: { x: 1 }, first: { sku: 'c' } }), {
      order_lines: [{ sku: 'a' }, { sku: 'b' }],
      counts: { x: 1 },
      first: { sku: 'c' },
    }));

  it('ask for a page and an order', () =>
    answers(api.query.paging({ page: 2, size: 5, sort: ['a,desc', 'b'], other_sort: 'c,desc' }), [
      2,
      5,
      'a: DESC,b: ASC',
      'c: DESC',
    ]));

  it('hold nothing that Spring injects', () => answers(api.query.injected(), [null]));
});

describe('headers', () => {
  it('come from the arguments', () =>
    answers(api.query.headers({ 'X-Trace': 't', 'X-Ids': [1, 2] }), ['t', [1, 2], null, 'none']));

  it('come from the client and from the call', async () => {
    const signedIn = createClient({
      baseUrl,
      headers: async () => ({ Authorization: 'Bearer a', 'X-Trace': 'weaker' }),
    });
    const call = signedIn.query.headers({ 'X-Trace': 't' }, { headers: { Cookie: 'visit=2' } });
    await answers(call, ['t', null, 'Bearer a', '2']);
  });
});

describe('bodies', () => {
  it('have the input type', () =>
    answers(api.body.json({ body: { name: 'n', stage: 'in-progress', password: 'p' } }), {
      id: 9,
      name: 'n/p',
      stage: 'in-progress',
    }));

  it('follow views', () => answers(api.body.view({ body: { name: 'n' } }), [{ id: 9, name: 'n' }]));

  it('can be optional, and of the media type that is consumed', async () => {
    await answers(api.body.optional(), [null]);
    await answers(api.body.optional({ body: first }), [first]);
  });

  it('fill an entity', () => answers(api.body.entity({ body: [first] }), [[first]]));

  it('can be text', () => answers(api.body.text({ body: awkward }), awkward));

  it('can be bytes', () => answers(bytesOf(api.body.bytes({ body: new Blob([new Uint8Array([0, 255])]) })), [0, 255]));

  it('can be a form', () => answers(api.body.form({ name: awkward, tag: ['a', 'b'] }), [awkward, ['a', 'b'], null]));

  it('can have parts', async () => {
    const json = createClient({ baseUrl, headers: { 'Content-Type': 'application/json' } });
    const file = new File(['blå'], 'bok.txt');
    const call = json.body.parts({ file, note: second, text: second.text, more: [file, file], stage: 'DONE' });
    await answers(call, ['bok.txt', 'blå', second, second.text, 2, 'done']);
  });

  it('can fill an object that holds a file', async () => {
    await answers(api.body.upload({ title: awkward, file: new Blob(['abc']) }), [awkward, 3]);
    await answers(api.body.upload(), [null, null]);
  });
});

describe('random texts', () => {
  it('arrive as sent', async () => {
    for (const text of randomTexts(60)) {
      assert.equal((await api.query.values({ q: text }))[0], text);
      await answers(api.body.form({ name: text, tag: [text, text] }), [text, [text, text], null]);
      // Tomcat refuses an encoded slash or backslash in a path.
      const value = `${text.replace(/[/\\]/g, '')}x`;
      await answers(api.path.text({ value }), [value]);
    }
  });
});

describe('results', () => {
  it('come out of entities, futures and publishers', async () => {
    await answers(api.result.entity(), first);
    await answers(api.result.mono(), first);
    await answers(api.result.flux(), [first, second]);
    await answers(api.result.fluxOfText(), 'ab');
    await answers(api.result.future(), 'in-progress');
    await answers(api.result.callable(), 0);
  });

  it('can be absent', async () => {
    await answers(api.result.optional({ present: true }), first);
    await answers(api.result.optional({ present: false }), null);
    await answers(api.result.optionalText({ present: true }), 'a "b"');
    await answers(api.result.optionalText({ present: false }), null);
    await answers(api.result.nullableText(), null);
    await answers(api.result.nullableText({ text: '' }), '');
    await answers(api.result.nothing(), undefined);
  });

  it('can be text or bytes', async () => {
    await answers(api.result.latin(), 'blå');
    await answers(bytesOf(api.result.resource()), [0, 255]);
    await answers((await api.result.written()).text(), 'by the handler');
  });

  it('are read by their media type where the handler does not say', async () => {
    await answers(api.result.anything({ text: true }), 'text');
    await answers(api.result.anything({ text: false }), first);
  });

  it('can be streams', async () => {
    await answers(collect(api.result.lines()), [first, second]);
    await answers(collect(api.result.emitter()), [{ event: 'message', id: '', data: second.text }]);
    await answers(collect(api.result.events()), [
      { event: 'note', id: 'n1', data: first },
      { event: 'note', id: 'n2', data: second },
    ]);
  });

  it('arrive while the stream is open', async () => {
    const ticks: number[] = [];
    for await (const { data } of await api.result.endless()) {
      if (ticks.push(data) === 3) {
        break;
      }
    }
    assert.deepEqual(ticks, [0, 1, 2]);
  });
});

describe('failures', () => {
  it('have the status and the problem', async () => {
    const error: unknown = await api.result.problem().catch((thrown) => thrown);
    assert.ok(error instanceof ApiError);
    assert.equal(error.message, 'GET /result/problem failed with 409: It is taken.');
    assert.deepEqual([error.status, error.problem?.detail, error.problem?.by], [409, 'It is taken.', 7]);
    assert.equal(error.body, error.problem);
  });

  it('have any other body', () =>
    assert.rejects(api.result.failure(), { status: 410, body: first, problem: undefined }));

  it('include being aborted', () =>
    assert.rejects(api.result.entity({}, { signal: AbortSignal.abort() }), { name: 'AbortError' }));
});

describe('shapes', () => {
  const sort = { empty: true, sorted: false, unsorted: true };
  const pageable = { offset: 0, pageNumber: 0, pageSize: 1, paged: true, unpaged: false, sort };
  const slice = {
    content: [first],
    number: 0,
    size: 1,
    numberOfElements: 1,
    first: true,
    last: false,
    empty: false,
    pageable,
    sort,
  };
  const page = { size: 1, number: 0, totalElements: 9, totalPages: 9 };

  it("of Spring Data's pages", async () => {
    await answers(api.shape.slice({ size: 1 }), slice);
    await answers(api.shape.page({ size: 1 }), { ...slice, totalElements: 9, totalPages: 9 });
    await answers(api.shape.pagedModel({ size: 1 }), { content: [first], page });
  });

  it('of a page and a problem inside another object', () => {
    const counts = { size: 0, numberOfElements: 0, totalElements: 0, totalPages: 1 };
    return answers(api.shape.report(), {
      notes: { ...slice, ...counts, content: [], last: true, empty: true, pageable: 'INSTANCE' },
      problem: { title: 'Not Found', status: 404, by: 7 },
    });
  });

  it('have type ids where Jackson knows to write them', async () => {
    await answers(api.shape.pets(), [{ kind: 'cat', lives: 9 }]);
    await answers(api.shape.fluxOfPets(), [{ kind: 'cat', lives: 9 }]);
    await answers(api.shape.optionalPet(), { lives: 9 });
    await answers(api.shape.pageOfPets(), {
      content: [{ lives: 9 }],
      page: { ...page, totalElements: 1, totalPages: 1 },
    });
    await answers(api.shape.tool(), { kind: 'saw', teeth: 40 });
    await answers(api.shape.tools(), [{ teeth: 40 }]);
  });
});

describe('mappings', () => {
  it('can be composed', async () => {
    await answers(api.mapping.composed(), ['PUT', '/mapping/composed']);
    await answers(api.mapping.composedByDefault(), ['PUT', '/mapping/by-default']);
  });

  it('can have any method, or several', async () => {
    await answers(api.mapping.anyMethod(), ['GET', '/mapping/any']);
    await answers(api.mapping.severalMethods({ body: first }), ['PUT', first]);
  });

  it('can be overloads with conditions', async () => {
    await answers(api.mapping.find(), 'all');
    await answers(api.mapping.findById({ id: 3 }), 'number 3');
  });

  it('can name media types in a header condition, and with parameters', () =>
    answers(api.mapping.versioned({ file: new Blob(['abc']) }), [3, 'application/json;version=2']));

  it('can be inherited from a generic class and from an interface', async () => {
    await answers(api.note.save({ id: 4, body: first }), { 4: first });
    await answers(api.note.first(), first);
    await answers(api.note.count({ from: 1 }), 2);
  });

  it('can be exchanges', () => answers(api.exchange.rename({ id: 1, body: 'één' }), first));
});
