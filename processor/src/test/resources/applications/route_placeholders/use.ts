import { api, baseUrl, equal } from './kit.js';

equal(await (await fetch(`${baseUrl}/rest/v3/lamps/summer-sale`)).json(), 2);
equal([await api.shop.one({ id: 1 }), await api.shop.sale(), await api.shop.usual()], [1, 2, 3]);
equal(await api.shop.owned({ owner: 'Ada', q: '!' }), 'Ada!');
