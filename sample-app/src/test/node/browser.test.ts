import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { chromium } from 'playwright-core';

const url = process.env.SERVER_URL ?? assert.fail('SERVER_URL is not set');
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? assert.fail('CHROMIUM is not set'),
  args: ['--disable-gpu', '--disable-quic'],
});
after(() => browser.close());

/** A new page, with the requests that it makes to change something, and the errors that its scripts throw. */
async function open(hash: string) {
  const page = await browser.newPage({ viewport: { width: 1080, height: 880 } });
  const changes: string[] = [];
  const errors: Error[] = [];
  page.on('request', (request) => request.method() === 'GET' || changes.push(`${request.method()} ${request.url()}`));
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`${url}/${hash}`);
  const photograph = (name: string) => page.screenshot({ path: `../../../target/screenshots/${name}.png` });
  return { page, changes, errors, photograph };
}

it('lends a book from its page', async () => {
  const { page, errors, photograph } = await open('');
  await page.getByRole('link', { name: 'The Moonstone' }).click();
  await page.getByRole('button', { name: 'Borrow for 21 days' }).click();
  await page.getByText(/Due on \d{4}-/).waitFor();
  await photograph('detail');
  assert.deepEqual(errors, []);
});

it('lists the books, and filters them', async () => {
  const { page, errors, photograph } = await open('');
  const titles = page.locator('.cover strong');
  await page.getByText('Persuasion').waitFor();
  await page.getByText('Open 09:00 to 18:00, 6 days a week').waitFor();
  assert.equal(await titles.count(), 8);
  await photograph('list');

  await page.getByRole('button', { name: 'poetry' }).click();
  await page.getByText('Persuasion').waitFor({ state: 'detached' });
  assert.deepEqual(await titles.allTextContents(), ['Leaves of Grass', 'Goblin Market']);
  assert.deepEqual(errors, []);
});

it("shows the back end's own rules before any request, and then saves a right book", async () => {
  const { page, changes, errors, photograph } = await open('#/new');
  await page.getByLabel('Author').fill('Emily Brontë');
  await page.getByLabel('Year').fill('1200');
  await page.getByLabel('ISBN').fill('123');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('alert').first().waitFor();
  assert.deepEqual(await page.getByRole('alert').allTextContents(), [
    'Every book has a title',
    'We lend nothing older than the printing press',
    'An ISBN has 13 digits',
  ]);
  assert.deepEqual(changes, []);
  await photograph('form');

  await page.getByLabel('Title').fill('Wuthering Heights');
  await page.getByLabel('Year').fill('1847');
  await page.getByLabel('ISBN').fill('9780000000002');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText('ISBN 978-0000000002').waitFor();
  assert.deepEqual(changes, [`POST ${url}/api/books`]);

  await page.reload();
  await page.getByRole('heading', { name: 'Wuthering Heights' }).waitFor();
  assert.deepEqual(errors, []);
});

it('explains a book that is not there', async () => {
  const { page } = await open('#/books/999');
  assert.equal(await page.getByRole('alert').textContent(), 'We have no such item.');
});
