import { api, equal, is } from './kit.js';

const person = await api.shop.person();
equal(person, { first_name: 'Ada' });
is<typeof person, { first_name: string }>();
