import { api, equal } from './kit.js';

const alone = { name: 'Rex' };
equal(await api.shop.farm(), { boxed: { content: alone }, rows: [[alone]], pens: { a: [alone] } });
await api.shop.all();
