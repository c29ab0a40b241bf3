import { api, equal, is, type Arguments } from './kit.js';
import type { OwnerParams } from './out/schematics.client.js';

is<Arguments<typeof api.shop.deep>['owner'], OwnerParams | undefined>();
equal(await api.shop.deep({ owner: { pets: [{ age: 3, owner: { pets: [{ owner: { name: 'Ann' } }] } }] } }), 'Ann3');
equal(await api.shop.shallow({ pets: [{ age: 1 }, { age: 2 }] }), 2);
equal(await api.shop.links({ label: 'a', next: { label: 'b' } }), 'ab');
