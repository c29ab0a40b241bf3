import { api, equal, is, refused } from './kit.js';

import { zMove, zMoveInput } from './out/schematics.zod.js';

const stock = await api.shop.stock();
is<typeof stock, { items: Array<{ amount: number | string }>; total: number }>();
equal(stock, { items: [{ amount: '1' }], total: 1 });

const move = await api.shop.move({ body: { id: 2 } });
equal(zMove.parse(move), { id: '2' });
equal(await api.shop.move({ body: zMoveInput.parse(move) }), move);
await refused(api.shop.move({ body: { id: 0 } }));
equal(await api.shop.word(), 'say "when"');
