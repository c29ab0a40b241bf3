import { api, equal, is, refused } from './kit.js';

const offer = await api.shop.offer();
is<typeof offer, { code: string; label: string | null; percent: number | null; channel: 'web' | 'till' }>();
equal(await api.shop.channel({ body: { code: 'A', channel: 'post' } }), 'post');
const item = await api.shop.item();
is<typeof item, { sku: string; colour: string | null }>();
const reply = await api.shop.reply();
is<typeof reply, { code: number; data: { name: string; nickname?: string } }>();
const marked = await api.shop.marked();
is<typeof marked, { title: string; detail?: string }>();
const form = await api.shop.form();
is<typeof form, { card: string; town: string }>();
const reader = await api.shop.join({ body: { card: '7' } });
is<typeof reader, { card: string; town: string | null; language: string; loans: string[]; lastLoan: string | null }>();
await api.shop.join({ body: reader });
// @ts-expect-error: the card is required
await refused(api.shop.join({ body: { town: 'Ely' } }));
const preferences = await api.shop.preferences();
is<typeof preferences, { theme?: string; sound?: string | null }>();
equal(preferences, { sound: null });
