import { api, equal } from './kit.js';

equal(await api.shop.ticket(), 'T-"41"');
equal(await api.shop.notice(), 'Closed');
equal(await api.shop.text({ body: 'a b' }), 3);
equal(await api.shop.json({ body: 'a b' }), 3);
