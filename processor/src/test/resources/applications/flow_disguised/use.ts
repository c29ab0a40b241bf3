import { api, equal, is } from './kit.js';

{
  equal(await api.rawFromAdvice.kite({ windy: false }), { outcome: 7, load: null });
  const { load } = await api.rawFromAdvice.kite({ windy: true });
  equal(load, { colour: 'red' });
  is<typeof load, { colour: string } | null>();
}
