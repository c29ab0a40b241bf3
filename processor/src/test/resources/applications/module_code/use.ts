import { api, equal, is, type Arguments, type Result } from './kit.js';

const { shop } = api;
equal(await shop.order(), { id: '1874512390123456789' });
is<Result<typeof shop.order>, { id: string }>();

equal([await shop.found({ number: 2 }), await shop.empty(), await shop.required()], [null, null, { pages: 90 }]);
is<Result<typeof shop.required>, { pages: number }>();

is<keyof Arguments<typeof shop.me>, 'times'>();
equal(await shop.me({ times: 2 }), 'AdaAda');
