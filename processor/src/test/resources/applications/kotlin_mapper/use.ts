import { api, equal, is, refused, type Result } from './kit.js';

type Item = { is_open: boolean; shelf_rows: (string | null)[][]; note?: string; id?: string; price: string };
is<Result<typeof api.shop.item>, { data: Item & { xcoord: number } }>();
const { data } = await api.shop.item({ body: { is_open: true, shelf_rows: [] } });
equal([data.is_open, data.id, data.price, data.xcoord, 'note' in data], [true, '1', '1 c', 1, false]);

// Each version has the null checks that the other has by default.
//[3] // @ts-expect-error
//[3] await refused(api.shop.item({ body: { is_open: true, shelf_rows: [[null]] } }));
//[4] await api.shop.item({ body: { is_open: true, shelf_rows: [[null]] } });
