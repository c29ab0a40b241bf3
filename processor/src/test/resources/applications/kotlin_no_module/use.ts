import { api, equal, refused } from './kit.js';

// Without the module a default is not used, a getter loses its "is", and a value class is an object.
const item = { title: 'a', city: 'b' };
equal(await api.shop.item({ body: item }), { ...item, note: null });
// @ts-expect-error
await refused(api.shop.item({ body: { title: 'a' } }));
//[3] equal(await api.shop.preset({ body: { on: true } }), { name: 'none', on: true });
//[4] equal(await api.shop.preset({ body: { name: 'a', isOn: true } }), { name: 'a', on: true });
const shown = await api.shop.shown();
equal([shown.open, shown.history, 'isText' in shown], [true, [{ value: 1 }], false]);
