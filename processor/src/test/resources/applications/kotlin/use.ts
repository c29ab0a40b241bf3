import { api, equal, is, refused, type Arguments, type Result } from './kit.js';
import type { Failure } from './out/schematics.client.js';
import * as constants from './out/schematics.js';

type Line = { sku: string; note: string | null };
type Body<Method extends (...args: never[]) => unknown> = Arguments<Method> extends { body: infer B } ? B : never;
const { bodies, handlers, mixed, values, answers } = api;

const { MAX_LINES, PAGE_SIZE, GREETING, TOP, CURRENCIES, ONE, NONE, SIZES, RATES, ORDERS } = constants;
equal([MAX_LINES, PAGE_SIZE, GREETING, TOP], [20, 10, 'hi', 'top']);
equal([CURRENCIES, ONE, NONE, SIZES], [['EUR', 'NOK'], [1], [], ['S', 'M']]);
equal([RATES, ORDERS], [{ EUR: 2, NOK: 11 }, { id: ['asc', null] }]);
equal(['INNER' in constants, 'HIDDEN' in constants], [false, false]);

// Nullness at any depth.
is<
  Result<typeof bodies.order>,
  {
    id: string;
    lines: Line[];
    tags: (string | null)[];
    byShelf: Record<string, (Line | null)[]>;
    codes: (string | null)[];
    isOpen: boolean;
    currency: string;
    copies: number;
    coupon: string | null;
    size: number;
  }
>();
is<Result<typeof bodies.box>, { item: Line; spare: Line | null }>();
is<Result<typeof bodies.notes>, { item: string | null; spare: string | null }>();
is<Result<typeof bodies.pair>, { first: string; second: number | null }>();
await bodies.box();
await bodies.notes();
await bodies.pair();

// A parameter with a default may be left out, but may not be null.
const least = { id: 'a', lines: [{ sku: 'b' }], tags: [null], byShelf: { top: [] }, codes: [null] };
const order = await bodies.order({ body: least });
equal([order.isOpen, order.currency, order.copies, order.coupon], [true, 'EUR', 1, null]);
equal((await bodies.order({ body: { ...least, isOpen: false } })).isOpen, false);
// @ts-expect-error
await refused(bodies.order({ body: { ...least, currency: null } }));
// @ts-expect-error
await refused(bodies.order({ body: { ...least, id: undefined } }));
//[3] await bodies.order({ body: { ...least, byShelf: { top: [null] } } });
//[4] // @ts-expect-error
//[4] await refused(bodies.order({ body: { ...least, byShelf: { top: [null] } } }));
equal(await bodies.single({ body: { name: 'a' } }), { name: 'a' });
equal(await bodies.defaults({ body: {} }), { name: 'none', limit: 3 });
equal(await bodies.mutable({ body: { name: 'a' } }), { name: 'a', city: 'Oslo', note: null });
is<Result<typeof mixed.damaged>, unknown>();
equal(await mixed.line({ body: { sku: 'a' } }), { sku: 'a', note: null });

// The two versions of Jackson name properties differently.
const names = await bodies.names({ body: { xCoord: '1', isText: '2', isOn: true, secret: '3' } });
equal([names.isText, names.isOn, names.isValid], ['2', true, true]);
//[3] equal([names.xcoord, names.url], ['1', '3']);
//[4] equal([names.xCoord, names.URL], ['1', '3']);

const annotated = { on_parameter: 'a', on_field: 'b', on_getter: 'c', e: 'f' };
equal(await bodies.annotated({ body: annotated }), annotated);
is<Body<typeof bodies.annotated>['e'], string>();

// The validator sees a constraint on the field, and none on the constructor's parameter.
is<Body<typeof bodies.checked>, { seen: string; unseen?: string | null }>();
await bodies.checked({ body: { seen: 'a' } });
// @ts-expect-error
await refused(bodies.checked({ body: { seen: null } }));

equal(await bodies.payment({ body: { kind: 'cash' } }), { kind: 'cash' });
equal(await bodies.payment({ body: { kind: 'Payment$Card', number: '1' } }), { kind: 'Payment$Card', number: '1' });

// Jackson sees a companion's factory only with @JvmStatic.
const creations = { made: { raw: 'a' }, code: 1, unseen: { text: 'b' }, parsed: 'abc' };
is<Body<typeof bodies.creations>['made'], { raw: string; suffix?: string; marks?: (string | null)[] | null }>();
equal(await bodies.creations({ body: creations }), {
  made: { text: 'a' },
  code: 'c1',
  unseen: { text: 'b' },
  parsed: { length: 3 },
});

equal(await handlers.find({ text: 'a', needed: 'b' }), ['a', null, '5', 'b']);
// @ts-expect-error
await refused(handlers.find({ text: 'a' }), 500);
equal(await handlers.filter({ text: 'a' }), { text: 'a', page: 0, sort: 'id', size: null });

is<Result<typeof handlers.later>, (Line | null)[]>();
is<Result<typeof handlers.maybe>, Line | null>();
is<Result<typeof handlers.absent>, Line | null>();
is<Result<typeof handlers.entity>, Line>();
is<Result<typeof handlers.flow>, Line[]>();
is<Result<typeof handlers.quiet>, void>();
is<Result<typeof handlers.unit>, void>();
equal(await handlers.later({ sku: 'a' }), [{ sku: 'a', note: 'n' }, null]);
equal(await handlers.maybe(), null);
equal(await handlers.absent(), null);
equal((await handlers.entity())?.sku, 'e');
equal((await handlers.flow()).length, 2);
await handlers.quiet();
await handlers.unit();
equal(await handlers.hidden(), { name: 'h' });

// A value class is what it wraps.
type Priced = {
  price: number;
  sku: string;
  remark: string | null;
  tags: (string | null)[];
  nested: string;
  line: unknown;
  history: (number | null)[];
  bySku: Record<string, number>;
  stock: number;
};
type Defaulted = { discount: number | null; other: string | null; fee: number; tip: number };
is<Result<typeof values.priced>, Priced & Defaulted & { total: number }>();
is<Body<typeof values.priced>, Priced & Partial<Defaulted>>();
const priced: Priced = {
  price: 1,
  sku: 'a',
  remark: null,
  tags: [null],
  nested: 'n',
  line: { sku: 'l', note: null },
  history: [2, null],
  bySku: { b: 3 },
  stock: 4000000000,
};
equal(await values.priced({ body: priced }), { ...priced, discount: null, other: null, fee: 5, tip: 0, total: 6 });
const full = { ...priced, discount: 1, other: 'o', fee: 2, tip: 3 };
equal(await values.priced({ body: full }), { ...full, total: 3 });
// @ts-expect-error
await refused(values.priced({ body: { ...priced, price: undefined } }));

// Jackson does not see what is on the parameters of a constructor that takes a value class.
const renamed = { a: 1, on_getter: 2, on_field: 'c', d: 'd' };
equal(await values.renamed({ body: renamed }), renamed);
//[3] equal((await values.odd()).uRL, 'b');
//[4] equal((await values.odd()).URL, 'b');
equal((await values.sparse()).fee, 0);
is<Result<typeof values.widened>, { label: unknown; time: unknown }>();
equal((await values.widened()).label, 'L1');

is<Arguments<typeof values.price>, { sku: string; least: number; most?: number }>();
equal(await values.price({ sku: 'a', least: 1 }), 1);
equal(await values.price({ sku: 'a', least: 1, most: 2 }), 2);
// Spring cannot make a query object whose constructor takes a value class.
await refused(values.search({ sku: 'a' }), 500);
equal(await values.cents({ body: 1 }), 1);
equal(await values.tags({ body: ['a', null] }), ['a', null]);
equal(await values.skus({ body: ['a'] }), ['a']);
equal([await values.sku(), await values.skuLater(), await values.skuEntity()], ['a', 'a', 'a']);
is<Result<typeof values.remark>, string | null>();
equal(await values.remark(), 'r');
equal(await values.label(), 1);
is<Result<typeof values.loose>, { sku: string; length: number }>();
equal(await values.loose({ sku: 'ab' }), { sku: 'ab', length: 2 });

// The code of a function that suspends is read as any other.
is<Result<typeof answers.take>, Line>();
is<Result<typeof answers.elsewhere>, Line>();
is<Result<typeof answers.unseen>, Line | null>();
is<Result<typeof answers.filled>, { count: number | string }>();
is<Result<typeof answers.summary>, { count: number; names?: string[] }>();
is<Extract<Failure, { status: 409 }>['body'], { sku: string; hint: string | null }>();
equal((await answers.take({ sku: 'a' })).sku, 'a');
await refused(answers.take({ sku: 'none' }), 404);
equal(await refused(answers.take({ sku: 'gone' }), 409), { sku: 'gone', hint: null });
equal((await answers.elsewhere()).sku, 'a');
equal(await answers.unseen(), null);
equal(await answers.summary({ full: true }), { count: 1, names: ['A', 'B'] });
equal(await answers.filled(), { count: 'many' });

// A companion's factory tells of a failure, as a static one does.
equal(await answers.wish({ body: { sku: 'a' } }), { text: 'a' });
// @ts-expect-error: only the error does without it
equal(await answers.wish({ body: {} }), { text: 'no sku' });
