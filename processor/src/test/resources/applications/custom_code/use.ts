import { api, equal, is, type Arguments } from './kit.js';

type Body = Arguments<typeof api.shop.save>['body'];
is<[Body['price'], Body['weight'], Body['colour'], Body['size']], [number, number, unknown, 'SMALL' | 'LARGE']>();

const offer = await api.shop.save({ body: { price: 5, weight: 7, colour: { name: 'red' }, size: 'LARGE', rating: 2 } });
is<typeof offer, { price: string; weight: string; colour: string; size: boolean; rating: string; earlier: string | boolean }>();
equal(offer, { price: '5 ct', weight: '7 g', colour: 'Colour[name=red]', size: true, rating: '**', earlier: false });
