import { api, equal, is } from './kit.js';

{
  type Card = { id: number; handle: string; shout: string; motto: string | null; town: string; link: string; seen: string; letters: string[] };
  const added = await api.precise.add({ handle: 'rye' });
  const [one, all] = [await api.precise.one({ id: added.id }), await api.precise.all()];
  equal([one.motto, one.town], [null, 'unknown']);
  is<typeof added, Card>();
  is<typeof one, Card>();
  is<typeof all, Card[]>();
}

{
  // The request's type lets all three be left out.
  const added = await api.savedEntity.add({ body: { isbn: '1' } });
  const replaced = await api.savedEntity.replace({ id: added.id, body: { isbn: '2' } });
  equal([added.tags, added.branch, replaced.createdAt], [null, null, null]);
  is<typeof added.tags, string[] | null>();
  is<typeof added.branch, string | null>();
  is<typeof replaced.createdAt, string | null>();
  is<typeof added.isbn, string>();
}

{
  const status = (call: Promise<unknown>) => call.then(() => 200, (error) => error.status);

  equal(await status(api.bodyColumnDefault.add({ body: { state: 'DONE', urgency: 'HIGH' } })), 200);
  // @ts-expect-error: the state is required
  equal(await status(api.bodyColumnDefault.add({ body: { urgency: 'HIGH' } })), 500);
  // @ts-expect-error: the urgency is required
  equal(await status(api.bodyColumnDefault.add({ body: { state: 'DONE' } })), 500);
}

{
  const status = (call: Promise<unknown>) => call.then(() => 200, (error) => error.status);

  equal(await status(api.bodyValidatedOnPersist.add({ body: { title: 'Emma' } })), 200);
  // @ts-expect-error: the title is required
  equal(await status(api.bodyValidatedOnPersist.add({ body: {} })), 500);
}
