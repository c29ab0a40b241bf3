import { api, equal, is, refused } from './kit.js';

{
  const draft = await api.plainBean.draft();
  equal(draft.signedBy, null);
  equal((await api.plainBean.stored()).courier, null);
  is<Pick<typeof draft, 'courier' | 'signedBy' | 'unit' | 'weight'>, { courier: string | null; signedBy: string | null; unit: string; weight: number }>();
}

{
  const voucher = await api.builder.voucher();
  equal(voucher.renewal, null);
  is<typeof voucher, { code: string; renewal: string | null }>();
}

{
  await api.beanBothWays.enrol({ body: { name: 'Owls' } });
  const { badges } = await api.beanBothWays.crew();
  equal(badges, ['knots']);
  is<typeof badges, string[]>();
}

{
  equal(await api.bodyPlainBean.open({ body: { label: 'Tea' } }), 3);
}

{
  const task = await api.bodyRecord.add({ body: { title: 'Sweep' } });
  equal(task, { title: 'Sweep', note: null });
  is<typeof task, { title: string; note: string | null }>();
  await api.bodyRecord.change({ body: { points: 3 } });
  // @ts-expect-error: the title is required
  await refused(api.bodyRecord.add({ body: { note: 'a' } }));
}

{
  equal(await api.bodyTestedForNull.relabel({ body: { colour: 'green' } }), 'green jam');
}

{
  equal(await api.queryUnvalidated.search({}), ['Oats', 'Rye']);
  equal(await api.queryUnvalidated.search({ firm: 'Rye' }), ['Rye']);
}

{
  // Each result has to be assignable to its declared type.
  equal(await api.emptyMono.mapped({ id: 2 }), null);
  equal(await api.emptyMono.chained({ id: 2 }), null);
  equal(await api.emptyMono.filtered({ id: 2 }), null);
}

{
  const kite = await api.alwaysNoContent.dye({ body: { colour: 'red' } });
  equal(kite ?? null, null);
  is<Extract<typeof kite, object>, never>();
}
