import { api, baseUrl, equal, is } from './kit.js';
import type * as types from './out/schematics.js';

is<keyof typeof api, 'imported' | 'user' | 'userControllerNested' | 'legacy' | 'partner' | 'named'>();
is<keyof typeof api.named, never>();
is<keyof typeof api.legacy, 'one'>();
is<keyof typeof api.named, never>();
equal(await api.user.one(), { name: 'Ada' });
for (const found of [api.imported, api.userControllerNested, api.legacy, api.partner]) {
  equal(await found.one(), 1);
}
for (const path of ['outside', 'gone', 'draft']) {
  equal((await fetch(`${baseUrl}/${path}`)).status, 404);
}
// @ts-expect-error: the application is no type
export type Main = types.MainInterface;
// @ts-expect-error: nor is what no endpoint uses
export type Unused = types.UnusedInterface;
