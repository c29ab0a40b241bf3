import { api, refused } from './kit.js';
import * as fakes from './out/schematics.fake.js';

for (let turn = 0; turn < 10; turn++) {
  await api.shop.texts({ body: fakes.fakeTexts() });
}

await api.shop.unknowable({ body: fakes.fakeUnknowableInput({ day: '1 May 2020', time: '09h30' }) });
// @ts-expect-error: no text is sure to be a time
fakes.fakeUnknowableInput({ day: '1 May 2020' });
// @ts-expect-error: or the name of a month
fakes.fakeUnknowableInput({ time: '09h30' });

await api.shop.stay({ body: fakes.fakeStayInput({ from: 1, to: 8 }) });
// @ts-expect-error: the class's validator reads both days
await refused(api.shop.stay({ body: fakes.fakeStayInput({ to: -1 }) }));
// An answer need not keep them.
fakes.fakeStay();
fakes.fakeUnknowable();

await api.shop.secret({ body: fakes.fakeSecret({ secret: 'a', again: 'a' }) });
// @ts-expect-error: a validator that uses reflection may read any property
await refused(api.shop.secret({ body: fakes.fakeSecret({ secret: '?' }) }));

await api.shop.split({ body: fakes.fakeSplitInput({ left: 1, right: 999, code: 'abab' }) });
// @ts-expect-error: the getter's constraint is about both parts
await refused(api.shop.split({ body: fakes.fakeSplitInput({ left: -5000, code: 'abab' }) }));
// @ts-expect-error: and only its validator knows a code
await refused(api.shop.split({ body: fakes.fakeSplitInput({ left: 1, right: 999 }) }));
