import { api, baseUrl, equal } from './kit.js';

equal(await (await fetch(`${baseUrl}/api/spare`)).json(), { watts: 60 });
equal([await api.shop.lamp(), await api.spare.spare(), await api.stock.first()], [{ watts: 40 }, { watts: 60 }, { watts: 75 }]);

const page = await api.shop.lamps({ p: 2, limit: 5, by: ['watts'] });
equal([page.number, page.size, page.sort.sorted], [2, 5, true]);
