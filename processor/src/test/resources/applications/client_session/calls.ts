// What Node and the browser both do.
import { ApiError, type ShopClient } from './out/schematics.client.js';

export async function outcomesOf(shop: ShopClient): Promise<unknown[]> {
  const nameOf = (file: File) => file.name;
  const calls = [shop.order(), shop.cancel(), shop.one(), shop.motto(), shop.news().then(() => 'open'), shop.copy(), shop.latest().then(nameOf), shop.receipt().then(nameOf)];
  const explain = (error: unknown) => (error instanceof ApiError && /redirected to .*\/login/.test(error.message) ? 'expired' : String(error));
  return Promise.all(calls.map((call) => call.then((value) => value ?? 'done', explain)));
}
