import { api, equal, is } from './kit.js';

{
  const reply = await api.wrapperIsMap.scale();
  equal(reply, { outcome: 0, content: { grams: 250 } });
  is<typeof reply.outcome, number>();
  is<typeof reply.content, { grams: number }>();
}

{
  equal((await api.wrapperPayload.crate({ number: 1 })).payload?.slots, 12);
  equal((await api.wrapperPayload.crate({ number: 2 })).payload, null);
}

{
  const [full, empty] = [await api.rawResult.kites(), await api.rawResult.clear()];
  equal([full, empty], [{ load: [{ colour: 'red' }] }, { load: null }]);
  is<NonNullable<typeof full.load>, Array<{ colour: string }>>();
  is<typeof empty.load, null>();
}
