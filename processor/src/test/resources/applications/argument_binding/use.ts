import { api, baseUrl, equal, is, refused, type Arguments } from './kit.js';

const { shop, model, query } = api;
const abc = new Blob(['abc']);

equal(await shop.file({ file: abc }), 3);
equal(await shop.files({ files: [abc, abc], extra: 1 }), 3);
equal(await shop.attribute({ photo: abc }), 3);
equal(await shop.form({ body: { a: ['1', 'ö'] } }), '{a=[1, ö]}');
//[4] equal(await shop.formEntity({ body: { a: '1' } }), '{a=[1]}');
equal(await shop.linked({ body: { a: ['1'] } }), '{a=[1]}');
equal(await shop.month({ month: 'MAY', day: 'MONDAY' }), 'MAY MONDAY');
// @ts-expect-error: a month is sent by name
await refused(shop.month({ month: 5 }));
equal(await shop.direction({ direction: 'DESC', status: 'GONE' }), 'DESC 410 GET');
is<keyof Arguments<typeof shop.direction>, 'direction' | 'status'>();
equal(await shop.offset({ offset: '+01:00' }), '+01:00');
equal(await shop.both({ text: 'a' }), 'a');

equal(await shop.jakarta(), 'null');
// @ts-expect-error: reflection does not see that annotation
await refused(shop.unseen({}));
// @ts-expect-error: the validator wants it
await refused(shop.constrained({}));
// @ts-expect-error: Spring looks for JSpecify's annotation only on the method that runs
await refused(shop.inherited({}));
//[3] // @ts-expect-error: Spring 6 does not see annotations on types
//[3] await refused(shop.jspecify({}));
//[3] // @ts-expect-error: nor on a body's
//[3] await refused(shop.body({}));
//[4] equal(await shop.jspecify(), 'null');
//[4] equal(await shop.body(), 'null');
equal(await shop.overloadById({ id: 1, text: 'a' }), 1);

const account = { id: 4, 'X-Tenant': 'acme' };
is<Arguments<typeof model.show>, { id: number; 'X-Tenant': string; look?: string | undefined }>();
equal(await model.show({ ...account, look: 'dark' }), 'acmedark');
// @ts-expect-error: the method that runs first needs the header
await refused(model.show({ id: 4 }));
is<keyof Arguments<typeof model.edit>, keyof typeof account | 'look' | 'note'>();
equal(await model.edit({ ...account, note: 'n' }), 'owner4:n');
is<keyof Arguments<typeof model.fixed>, keyof typeof account | 'look'>();

equal(await query.search({ main: { name: 'a' }, kept: { name: 'b' }, list: [{ name: 'c' }], array: [{ name: 'd' }] }), 'ab[c]d');
equal(await query.basket({ counts: [3, 4], notes: { a: 'b' }, labels: [{ name: 'c' }] }), '[3, 4]{a=b}[c]');
is<keyof Arguments<typeof query.basket>, 'counts' | 'notes' | 'labels'>();
equal(await query.trip({ from: { city: 'a' }, stops: [{ zip: 1 }], tag: { name: 'b' } }), 'a1b');
is<keyof Arguments<typeof query.byPlace>, 'text'>();
is<Arguments<typeof query.byTags | typeof query.blind | typeof query.absent | typeof query.torn>, Record<string, never>>();
for (const unbindable of ['byPlace?place.city=x', 'byTags?tags%5B0%5D.name=x', 'absent?tag.name=x', 'torn?a=1']) {
  equal([unbindable, (await fetch(`${baseUrl}/${unbindable}`)).status], [unbindable, 500]);
}
