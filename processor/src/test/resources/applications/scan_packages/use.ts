import { api, baseUrl, equal, is } from './kit.js';

is<keyof typeof api, 'shop' | 'spare' | 'stock'>();
equal((await fetch(`${baseUrl}/v1/rates/EUR`)).status, 404);
equal([await api.spare.spare(), await api.stock.count()], [2, 3]);
equal(await api.shop.album({ photos: [{ file: new File(['abc'], 'a.txt') }] }), { item: { watts: 1 } });

const fileSystem: string = 'node:fs';
const types: string = (await import(fileSystem)).readFileSync('out/schematics.ts', 'utf8');
const names = [...types.matchAll(/^export \w+ (\w+?)(?:Input)?Interface/gm)].map((match) => match[1]);
equal([...new Set(names)].sort(), ['Lamp', 'Parcel', 'Shade']);
