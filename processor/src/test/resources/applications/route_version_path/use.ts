import { api, equal } from './kit.js';

equal([await api.shop.first({ id: 7 }), await api.shop.second({ id: 7 })], [7, '27']);
equal(await api.shop.unversioned({ version: '1' }), 'any');
