import { api, equal } from './kit.js';

const body = { 'x-coord': 1, 'is-sold': 'a' };
equal(await api.shop.item({ body }), { ...body, 'shelf-name': 'top', 'own-name': 1 });
