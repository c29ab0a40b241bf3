import { api, equal, is } from './kit.js';

{
  const counts = await api.adviceWraps.counts();
  equal(counts, { payload: [3] });
  is<typeof counts.payload, number[]>();
}
