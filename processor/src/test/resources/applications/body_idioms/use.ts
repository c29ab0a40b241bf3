import { api, equal, is, refused } from './kit.js';
import type * as types from './out/schematics.js';
import * as schemas from './out/schematics.zod.js';

equal(await api.shop.signUp({ body: { email: 'a' } }), { email: 'a', town: null });

await api.shop.label({ body: { text: 'a' } });
// @ts-expect-error: Lombok's constructor refuses null, in a PATCH too
await refused(api.shop.label({ body: { colour: 'red' } }));

equal(await api.shop.basket({ body: { owner: 'a' } }), { owner: 'a', items: [] });
// @ts-expect-error: its builder refuses null for a collection
await refused(api.shop.basket({ body: { owner: 'a', items: null } }));

equal(await api.shop.search({ body: { text: 'a', shelves: null } }), { text: 'a', shelves: [], size: 20 });
// @ts-expect-error: the constructor checks the text
await refused(api.shop.search({ body: {} }));

await api.shop.rename({ body: {} });
// @ts-expect-error: null is an empty Optional, which is blank
await refused(api.shop.rename({ body: { title: null } }));

await api.shop.tag({ body: await api.shop.tag({ body: { id: 1, name: 'a' } }) });

const order = await api.shop.order({ body: { id: null, lines: [{ count: 2 }] } });
is<typeof order.note, string | null>();
is<(typeof order.lines)[number]['id'], { orderId: number; itemId: number }>();
await api.shop.order({ body: order });
equal(await api.shop.orderOf({ body: { order: { id: 7 } } }), 7);

const choice = await api.shop.choose({ body: { size: 'LARGE', colour: { code: 1 }, grade: 1 } });
equal(choice, { size: { rank: 1 }, colour: { code: 1, label: 'BLUE' }, grade: 'USED' });
await api.shop.choose({ body: { size: 'SMALL', colour: choice.colour, grade: 0 } });
// @ts-expect-error: no enum is read from an object without a creator
await refused(api.shop.choose({ body: { size: choice.size, colour: choice.colour, grade: 0 } }));
// @ts-expect-error: this creator takes no name
await refused(api.shop.choose({ body: { size: 'SMALL', colour: choice.colour, grade: choice.grade } }));

const voted = { text: ' a ', author: 5, ada: 3 };
equal(schemas.zRemarkInput.parse(voted), voted);
const remark = await api.shop.remark({ body: { text: ' a ', author: 5, ada: 3 } });
equal(remark, { text: 'a', author: '5', voters: 1 });
await api.shop.remark({ body: remark });
is<types.RemarkInputInterface['text'], string | null | undefined>();

// A one-way property makes an Input, even where it is the type id.
const card: types.CardInputInterface = { type: 'card', number: '1' };
await api.shop.pay({ body: await api.shop.pay({ body: card }) });
await api.shop.pay({ body: { type: 'cash', currency: 'EUR' } });

const draft: types.DraftBriefInterface = { title: 'a' };
await api.shop.draft({ body: draft });
await api.shop.draft({ body: {} });
