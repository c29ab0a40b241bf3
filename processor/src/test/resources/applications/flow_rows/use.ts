import { api, equal, is } from './kit.js';

{
  type View = { number: number; remark: string | null; owner: string; source: string };
  const all = await api.mappedRows.all();
  equal(all, [{ number: 1, remark: null, owner: 'nobody', source: 'store' }]);
  is<typeof all, View[]>();
  const none = await api.mappedRows.one({ number: 2 });
  equal(none, null);
  is<typeof none, View | null>();
}

{
  const wording = await api.libraryText.wording({ words: ['a', 'b'], text: 'a c' });
  equal(wording, { joined: 'a,b', ofArray: 'a-c', replaced: 'b c', part: 'A', ofNull: null });
  is<Omit<typeof wording, 'ofNull'>, Record<'joined' | 'ofArray' | 'replaced' | 'part', string>>();
}
