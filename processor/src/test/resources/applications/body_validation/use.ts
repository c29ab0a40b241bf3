import { api, equal, is, refused, type Arguments } from './kit.js';
import { zTagCreateInput, zTagUpdateInput } from './out/schematics.zod.js';

await api.shop.create({ body: { name: 'a' } });
await api.shop.create({ body: { id: null, name: 'a' } });
await api.shop.update({ body: { id: 1, name: 'longer' } });
// @ts-expect-error: a new tag has no id
await refused(api.shop.create({ body: { id: 1, name: 'a' } }));
// @ts-expect-error: an update needs one
await refused(api.shop.update({ body: { name: 'a' } }));
await refused(api.shop.create({ body: { name: 'longer' } }));
equal(zTagCreateInput.safeParse({ name: 'longer' }).success, false);
equal(zTagUpdateInput.safeParse({ id: 1, name: 'longer' }).success, true);

await api.shop.post({ body: { title: 'a', tags: [{ id: 1 }] } });
// @ts-expect-error: the group reaches the tags
await refused(api.shop.post({ body: { title: 'a', tags: [{ name: 'a' }] } }));

equal((await api.shop.search({ body: { text: 'a', page: 1 } })).limit, 20);
// @ts-expect-error: the initial text is blank
await refused(api.shop.search({ body: { page: 1 } }));
// @ts-expect-error: and there is no page 0
await refused(api.shop.search({ body: { text: 'a' } }));
equal(await api.shop.refine({ body: {} }), 20);

const note = await api.shop.note({ body: { text: 'a', kind: 'k' } });
is<typeof note, { text: string; colour: string | null; author: string | null; kind: string | null }>();
await api.shop.note({ body: note });
is<Arguments<typeof api.shop.edit>['body']['kind'], string | null | undefined>();

equal(await api.shop.pay({ body: { type: 'card', number: '1' } }), 'card');
// @ts-expect-error: Jackson needs the id, though the property is read-only
await refused(api.shop.pay({ body: { number: '1' } }));
