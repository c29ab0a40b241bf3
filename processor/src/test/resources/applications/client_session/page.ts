import { outcomesOf } from './calls.js';
import { withCsrfToken } from './csrf.js';
import { createShopClient } from './out/schematics.client.js';

const shop = createShopClient({ baseUrl: '', middleware: [withCsrfToken] });
const before = await outcomesOf(shop);
const form = new URLSearchParams({ username: 'user', password: 'secret' });
await withCsrfToken(new Request('/login', { method: 'POST', body: form }), fetch);
const after = await outcomesOf(shop);
const withoutToken = await createShopClient({ baseUrl: '' }).order().catch((error) => error.status);
console.log(`VERDICT ${encodeURIComponent(JSON.stringify({ before, after, withoutToken }))}`);
