import { api, equal } from './kit.js';
import { zVisit } from './out/schematics.zod.js';

const at = new Date('2020-01-02T03:04:05.678Z');
const body = { at, days: [new Date('2020-01-02')], local: at, millis: at, plain: '2020-01-02T03:04:05Z' };
equal(zVisit.parse(await api.shop.visit({ body })), body);
equal(
  await api.shop.spelt({ body }),
  'Visit[at=2020-01-02T03:04:05.678Z, days=[2020-01-02], local=2020-01-02T03:04:05.678, millis=1577934245678, plain=2020-01-02T03:04:05Z]',
);
