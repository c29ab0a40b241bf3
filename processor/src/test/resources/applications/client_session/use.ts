import { outcomesOf } from './calls.js';
import { verdictOf } from './chromium.js';
import { baseUrl, equal, pageFor } from './kit.js';
import { createShopClient } from './out/schematics.client.js';
import type {} from './page.js';

const expired = Array(8).fill('expired');
const headers = { Cookie: 'XSRF-TOKEN=a', 'X-XSRF-TOKEN': 'a' };
equal(await outcomesOf(createShopClient({ baseUrl, headers })), expired);

equal(await verdictOf(pageFor('page.js')), {
  before: expired,
  after: ['done', 'done', { number: 1 }, 'Light', 'open', { number: 1 }, 'reçu 7.pdf', 'reçu 7.pdf'],
  withoutToken: 403,
});
