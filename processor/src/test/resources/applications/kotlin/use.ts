import { api, equal, is, refused, type Arguments, type Result } from './kit.js';
import { GREETING, MAX_LINES, PAGE_SIZE, TOP } from './out/schematics.js';

type Line = { sku: string; note: string | null };
type Body<Method extends (...args: never[]) => unknown> = Arguments<Method> extends { body: infer B } ? B : never;
const { bodies, handlers, mixed } = api;

equal([MAX_LINES, PAGE_SIZE, GREETING, TOP], [20, 10, 'hi', 'top']);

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

// What is not followed is widened.
is<unknown extends Result<typeof bodies.priced> ? true : false, true>();
is<unknown extends Body<typeof bodies.made> ? true : false, true>();
equal(await bodies.priced({ body: { price: 1 } }), { price: 1 });
equal(await bodies.made({ body: { raw: 'a' } }), { text: 'a' });

equal(await handlers.find({ text: 'a', needed: 'b' }), ['a', null, '5', 'b']);
// @ts-expect-error
await refused(handlers.find({ text: 'a' }), 500);
equal(await handlers.filter({ text: 'a' }), { text: 'a', page: 0, sort: 'id', size: null });

is<Result<typeof handlers.later>, (Line | null)[]>();
is<Result<typeof handlers.maybe>, Line | null>();
is<Result<typeof handlers.absent>, Line | null>();
is<Result<typeof handlers.entity>, Line | null>();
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
