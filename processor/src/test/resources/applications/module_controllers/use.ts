import { api, baseUrl, equal, is, refused } from './kit.js';
import * as types from './out/schematics.js';
import type { CrateFailure } from './out/schematics.client.js';

is<keyof typeof api, 'health' | 'crate'>();
equal((await fetch(`${baseUrl}/outside`)).status, 404);

const crate = await api.crate.one({ number: 3, labels: ['top'] });
equal(crate, { free_slots: 3, labels: ['top', null], note: null });
is<typeof crate, { free_slots: number; labels: Array<string | null>; note: string | null }>();
//[4] equal([await api.crate.count(), await api.crate.count({ shelf: 'a' })], [0, 1]);

equal(await refused(api.crate.one({ number: 10, labels: ['top'] }), 404), { reason_code: 'missing' });
is<CrateFailure['body'], { reason_code: string }>();

is<Awaited<ReturnType<typeof api.health.parcel>>['kind'], 'fragile' | 'bulky'>();
equal(await api.health.parcel(), { kind: 'fragile', layers: 2 });

equal([types.MOST_SLOTS, types.UNITS, 'PASSWORD' in types], [24, ['kg', 't'], false]);
is<types.SharedInterface, { share_count: number }>();
// @ts-expect-error: nothing selects it
export type Unmarked = types.UnmarkedInterface;
