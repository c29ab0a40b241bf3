import { api, baseUrl, equal } from './kit.js';

equal(await (await fetch(`${baseUrl}/api/spare`)).json(), { watts: 60 });
equal([await api.shop.lamp(), await api.spare.spare(), await api.stock.first()], [{ watts: 40 }, { watts: 60 }, { watts: 75 }]);
