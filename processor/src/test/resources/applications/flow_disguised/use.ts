import { api, equal, is, refused } from './kit.js';
import { isFailure } from './out/schematics.client.js';

{
  equal(await api.rawFromAdvice.kite({ windy: false }), { outcome: 7, load: null });
  const { load } = await api.rawFromAdvice.kite({ windy: true });
  equal(load, { colour: 'red' });
  is<typeof load, { colour: string } | null>();
}

{
  const { bytes, written, text, either, launch } = api.downloads;
  equal((await bytes({ windy: true })).size, 2);
  equal(await (await written({ windy: true })).text(), '{"colour":"red"}');
  equal(await text({ windy: true }), '{"outcome":7,"load":null}');
  await launch({ windy: true });
  for (const call of [bytes, written, text, launch]) {
    equal(await refused(call({ windy: false }), 200), { outcome: 7, load: null });
  }
  equal(await bytes({ windy: false }).catch((error) => isFailure(error) && error.body.outcome), 7);
  equal(await either({ windy: false, brief: true }), { outcome: 7, load: null });
}
