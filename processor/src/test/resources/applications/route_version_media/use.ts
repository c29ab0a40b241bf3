import { api, equal } from './kit.js';

equal([await api.shop.first(), await api.shop.second()], [[1], 'two']);
await api.shop.unversioned();
