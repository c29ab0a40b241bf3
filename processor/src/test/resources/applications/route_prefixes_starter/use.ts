import { api, baseUrl, equal } from './kit.js';

equal(await (await fetch(`${baseUrl}/m/item`)).json(), 2);
equal([await api.shop.item(), await api.staff.item(), await api.phone.item()], [0, 1, 2]);
