import { verdictOf } from './chromium.js';
import { baseUrl, equal } from './kit.js';

equal(await verdictOf(`${baseUrl}/reader.html`), { watts: 40 });
equal((await fetch(`${baseUrl}/schematics/schematics.openapi.json`)).status, 404);
