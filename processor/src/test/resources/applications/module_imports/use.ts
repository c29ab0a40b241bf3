import { api, baseUrl, equal, is } from './kit.js';

is<keyof typeof api, 'scanned' | 'audit' | 'exports' | 'on' | 'nested'>();
for (const found of Object.values(api)) {
  equal(await found.one(), 1);
}
for (const path of ['off', 'replaced', 'lacking', 'gone']) {
  equal((await fetch(`${baseUrl}/${path}`)).status, 404);
}
