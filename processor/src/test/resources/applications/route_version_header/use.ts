import { api, equal } from './kit.js';

equal([await api.shop.oldest(), await api.shop.fixed(), await api.shop.baseline(), await api.new.newest()], [0, 1, 2, 3]);
equal([await api.shop.unversioned(), await api.new.add({ body: [40] })], ['any', 1]);
