import { api, equal, is, type Arguments } from './kit.js';

is<Arguments<typeof api.shop.one>['id'], number>();
is<Arguments<typeof api.shop.room>['room'], string | undefined>();
equal(await api.shop.one({ id: 7 }), 'one desk');
equal(await api.shop.several({ lamp: [7] }), 'first desk');
equal(await api.shop.room(), false);
equal(await api.shop.place({ lamp: 7, count: 2 }), '2 desk');
equal(await api.shop.scroll({ offset: 5, rooms_offset: 2 }), 52);
