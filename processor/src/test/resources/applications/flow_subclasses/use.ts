import { api, equal, is } from './kit.js';

type Person = { name: string };
type Employee = { name: string; grade: number };

const plain = await api.shop.plain();
is<typeof plain, Person>();
const staff = await api.shop.staff();
equal('grade' in staff && staff.grade + 1, 4);
const all = await api.shop.all();
is<typeof all, Array<Person | Employee>>();
const echo = await api.shop.echo({ body: { name: 'Bo' } });
is<keyof typeof echo, 'name'>();
const { item } = await api.shop.line();
is<typeof item, { code: string } | { code: string; count: number }>();
