import { baseUrl, equal } from './kit.js';

const address = `${baseUrl}/api-docs.html`;
const page = await (await fetch(address)).text();
const linked = [...page.matchAll(/(?:href="|src="|url: ')([^"']+)/g)].map(([, path]) => new URL(path ?? '', address));
const [style, script, document] = await Promise.all(linked.map(async (url) => (await fetch(url)).text()));

equal(style?.includes('.swagger-ui'), true);
equal(script?.includes('SwaggerUIBundle'), true);
equal(JSON.parse(document ?? '').openapi, '3.1.0');
equal((await fetch(`${baseUrl}/schematics/schematics.openapi.json`)).status, 404);
