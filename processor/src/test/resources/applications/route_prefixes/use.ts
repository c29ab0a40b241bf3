import { api, baseUrl, equal } from './kit.js';

equal(await (await fetch(`${baseUrl}/staff/item`)).json(), 1);
equal([await api.shop.item(), await api.store.item(), await api.report.item({ year: 2 })], [0, 1, 2]);
equal([await api.legacy.item(), await api.partner.item(), await api.extra.item()], [3, 4, 5]);
