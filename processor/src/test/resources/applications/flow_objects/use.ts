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

{
  const signup = api.bodyAfterRefusal;
  equal(await signup.wrapped({ body: { password: 'a' } }), { code: 0, text: 'a' });
  // @ts-expect-error: only the error does without it
  await refused(signup.wrapped({ body: { name: 'Ann' } }), 500);
  equal(await signup.status({ body: { password: 'a', coupon: 'free' } }), { code: 1, text: 'free' });
  // @ts-expect-error: and only the conflict
  await refused(signup.status({ body: { coupon: 'free' } }), 500);
}

{
  const tiles = await api.needlessNulls.tiles({ count: 2 });
  equal(tiles[1], { each: 'a', skipped: null, untilBreak: null });
  is<(typeof tiles)[number]['each'], string>();
  equal(await api.needlessNulls.slabs({ count: 1 }), [{ name: null }]);
  const lookup = await api.needlessNulls.lookup({ keys: ['a'], key: 'a', other: 'b' });
  equal(lookup, { tested: 'found', otherKey: null, removed: null });
  is<typeof lookup.tested, string>();
  is<Awaited<ReturnType<typeof api.needlessNulls.proxied>>, { byClass: string; byInterface: string; inherited: string }>();
}

{
  const caption = await api.deserializedNull.echo({ body: { trimmed: ' ', dropped: ' ' } });
  equal(caption, { trimmed: '', dropped: null });
  is<typeof caption.trimmed, string>();
}

{
  const steps = api.reactorSteps;
  equal(await steps.cleared(), { name: 'Ann', password: null });
  equal(await steps.recovered({ count: '1' }), { state: 'read 1' });
  equal(await steps.recovered({ count: 'many' }), { state: null });
}
