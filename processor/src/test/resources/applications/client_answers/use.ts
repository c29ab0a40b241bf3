import { api, baseUrl, equal, is, refused, rejects, seeded } from './kit.js';
import { ApiError, createShopClient, isFailure, withResponse } from './out/schematics.client.js';
import { responseSchemas, zDraft, zLine, zNote, zNoteInput } from './out/schematics.zod.js';
import { withTimeout } from './timeout.js';
import { withToken } from './token.js';

const { shop } = api;

// Jackson writes these numbers as text.
const gauge = await shop.gauge();
equal([gauge.label, Number.isNaN(gauge.mean), gauge.peaks['a']?.[0] === -Infinity], ['NaN', true, true]);
equal((await shop.ratio({ part: 1 })) === Infinity, true);

// No number is rounded.
const plain = { item: '9007199254740991', total: '19.990', weight: '1e300' };
const receipt = await shop.receipt(plain);
equal(receipt, { id: 1, total: 19.99, weight: 1e300, lines: [{ item: 9007199254740991 }] });
equal(await shop.keep({ body: { ...receipt, weight: 1e17 } }), { ...receipt, weight: 1e17 });
await rejects(shop.receipt({ ...plain, item: '-9007199254740993' }), /^ApiError: GET .receipt .* lines\[0\].item is -9007199254740993.*decode/);
for (const total of ['12345678901234567.891', '0.10000000000000001', '1.2345678901234567891E-9', '1E+400', '1E-400']) {
  await rejects(shop.receipt({ ...plain, total }), /ApiError.* total is /);
  await rejects(shop.loose({ total }), /ApiError.* cannot hold/);
}
equal(await shop.loose({ total: '1.50' }), { '1.50': 1.5, '': 2e23 });
await rejects(shop.count({ from: 9007199254740991 }), /the answer is 9007199254740993/);
await rejects(shop.count({ from: 2 ** 53 }), /^TypeError: from is about/);
await rejects(shop.keep({ body: { ...receipt, lines: [{ item: 2 ** 60 }] } }), /^TypeError: body.lines\[0\].item is about/);
await rejects(shop.keep({ body: { ...receipt, weight: NaN } }), /^TypeError: body.weight is NaN/);
equal(zLine.safeParse({ item: 2 ** 53 }).success, false);

// Java does not always spell a double as JavaScript does, and that is no loss.
const random = seeded(1);
for (const weight of [2e23, 2 ** -44, 5e-324, ...Array.from({ length: 60 }, () => random() * 10 ** Math.floor(random() * 50 - 25))]) {
  equal((await shop.receipt({ ...plain, weight: String(weight) })).weight, weight);
}

// An answer may break the constraints, and have keys that its type lacks.
equal(zNote.parse({ ...(await shop.note()), later: 1 }), { text: 'too long', later: 1 });
equal([zNoteInput, zDraft].map((schema) => schema.safeParse({ text: 'too long' }).success), [false, false]);
await shop.compute({ body: await shop.computed() });

// A download has its name, and its failure is still JSON.
for (const name of ['reçu 7.pdf', '書 "1"; 100%25.pdf']) {
  const file = await shop.invoice({ name });
  is<typeof file, File>();
  equal([file.name, file.type, file.size], [name, 'application/pdf', 3]);
}
equal([await shop.csv({ row: 'a,b' }), await shop.rows()], ['a,b', ['json']]);
for (const call of [() => shop.invoice(), () => shop.csv(), () => shop.progress()]) {
  equal(await refused(call(), 404), { code: 'missing', trace: '9223372036854775807' });
  equal(await call().catch(isFailure), false);
}

const ticks = [];
for await (const tick of await shop.ticks()) {
  ticks.push(tick);
}
equal(ticks, [{ n: 1, text: '}"]', more: [1] }, { n: 2, text: '{', more: [] }]);

equal(await shop.names(), ['-', '-', '-']);
equal(await shop.names({ constructor: 'a', toString: 'b', ['__proto__']: 'c' }), ['a', 'b', 'c']);

// Calls that fail together renew the token once.
let renewals = 0;
const signedIn = createShopClient({ baseUrl, middleware: [withToken(async () => `${++renewals}`), withTimeout(60_000)] });
const added = await Promise.all(['a', 'b'].map((text) => withResponse(signedIn.add({ body: { text } }))));
equal([renewals, ...added.map(({ response }) => `${response.status} ${response.headers.get('Location')}`)], [2, '201 /notes/a', '201 /notes/b']);
equal(await signedIn.upload({ file: new Blob([new Uint8Array([0, 255, 128])]) }), 3);
await rejects(createShopClient({ baseUrl, middleware: [withTimeout(50)] }).slow(), /^TimeoutError/);
await rejects(signedIn.slow({}, { signal: AbortSignal.timeout(50) }), /^TimeoutError/);

const checked = createShopClient({ baseUrl, validate: responseSchemas });
equal([await checked.note(), await checked.rows(), await checked.receipt(plain)], [{ text: 'too long' }, ['json'], receipt]);
const outdated = createShopClient({ baseUrl, validate: responseSchemas, fetch: async () => Response.json({ ...receipt, lines: [{ item: 'a' }] }) });
await rejects(outdated.receipt(plain), /^ApiError.* lines\[0\].item does not fit/);
await rejects(outdated.rows(), /^ApiError.* the answer does not fit/);
equal(await outdated.note().catch((error) => error instanceof ApiError && [error.status, error.request]), [200, 'GET /note']);
