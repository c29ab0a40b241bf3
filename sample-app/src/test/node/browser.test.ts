import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { after, it } from 'node:test';
import { chromium, type Page } from 'playwright-core';

const url = process.env.SERVER_URL ?? assert.fail('SERVER_URL is not set');
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? assert.fail('CHROMIUM is not set'),
  args: ['--disable-gpu', '--disable-quic'],
});
after(() => browser.close());

/** A new page, with the requests that it makes to change something, and the errors that its scripts throw. */
async function open(hash: string) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 840 } });
  const changes: string[] = [];
  const errors: Error[] = [];
  page.on('request', (request) => request.method() === 'GET' || changes.push(`${request.method()} ${request.url()}`));
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`${url}/${hash}`);
  const photograph = (name: string) => page.screenshot({ path: `../../../target/screenshots/${name}.png` });
  return { page, changes, errors, photograph };
}

function namesOfInvalid(page: Page) {
  return page.locator('[aria-invalid=true]').evaluateAll((fields) => fields.map((field) => field.getAttribute('name')));
}

it('lends a book from its page, and tells the next reader when it is due', async () => {
  const { page, errors, photograph } = await open('');
  const { page: latecomer } = await open('#/books/2');
  await latecomer.getByRole('button', { name: 'Borrow for 21 days', disabled: false }).waitFor();
  await page.getByRole('link', { name: 'The Moonstone' }).click();
  await page.getByRole('button', { name: 'Borrow for 21 days' }).click();
  await page.getByText(/Due on \d{4}-/).waitFor();
  await photograph('detail');

  await latecomer.getByRole('button', { name: 'Borrow for 21 days' }).click();
  assert.match((await latecomer.getByRole('alert').textContent()) ?? '', /It is out until \d{4}-/);
  assert.deepEqual(errors, []);
});

it('lists the books a page at a time, and filters them', async () => {
  const { page, errors, photograph } = await open('');
  const titles = page.locator('.cover strong');
  await page.getByText('Showing 8 of 12').waitFor();
  await page.getByText('Open 09:00 to 18:00, 6 days a week').waitFor();
  await page.getByText('Fiction, 1817').waitFor();
  await photograph('list');

  await page.getByRole('button', { name: 'Show more' }).click();
  await page.getByText('Showing 12 of 12').waitFor();
  assert.equal(new Set(await titles.allTextContents()).size, 12);
  assert.equal(await page.getByRole('button', { name: 'Show more' }).count(), 0);

  await page.getByRole('button', { name: 'Poetry' }).click();
  await page.getByText('Showing 3 of 3').waitFor();
  assert.deepEqual(await titles.allTextContents(), ['Leaves of Grass', 'Goblin Market', 'Songs of Innocence']);
  assert.deepEqual(errors, []);
});

it("shows the back end's rules before any request, then its refusal, and then saves a right book", async () => {
  const { page, changes, errors, photograph } = await open('#/books/new');
  const save = page.getByRole('button', { name: 'Save' });
  await page.getByLabel('Author', { exact: true }).fill('Jane Austen');
  await page.getByLabel('Year').fill('1200');
  await page.getByLabel('ISBN').fill('123');
  await save.click();
  await page.getByRole('alert').first().waitFor();
  assert.deepEqual(await page.getByRole('alert').allTextContents(), [
    'Every book has a title',
    'We lend nothing older than the printing press',
    'An ISBN has 13 digits',
  ]);
  assert.deepEqual(changes, []);

  await page.getByLabel('Title', { exact: true }).fill('Persuasion');
  await page.getByLabel('Year').fill('1817');
  await page.getByLabel('ISBN').fill('9780000000002');
  await save.click();
  await page.getByText('This is on our shelves already').waitFor();
  assert.deepEqual(await namesOfInvalid(page), ['title']);
  await page.getByText('On loan').waitFor();
  await photograph('form');

  await page.getByLabel('Title', { exact: true }).fill('Northanger Abbey');
  await save.click();
  await page.getByText('ISBN 978-0000000002').waitFor();
  assert.deepEqual(changes, [`POST ${url}/api/books`, `POST ${url}/api/books`]);

  await page.getByRole('link', { name: 'Books' }).click();
  await page.getByText('Showing 8 of 13').waitFor();
  assert.deepEqual(errors, []);
});

it("shows the server's messages at their fields, and adds a member to the database", async () => {
  const { page, changes, errors } = await open('#/members/new');
  const save = page.getByRole('button', { name: 'Save' });
  await page.getByLabel('Email').fill('john@example.com');
  await page.getByLabel('Street').fill('2 Fullerton Road');
  await page.getByLabel('ZIP code').fill('102');
  await save.click();
  await page.getByText('A ZIP code has five digits').waitFor();
  // The server calls it homeAddress.zipCode.
  assert.deepEqual(await namesOfInvalid(page), ['name', 'address.zip']);

  await page.getByLabel('Name').fill('Catherine Morland');
  await page.getByLabel('ZIP code').fill('10255');
  await save.click();
  await page.getByText('Another member has this address').waitFor();
  assert.deepEqual(await namesOfInvalid(page), ['email']);

  await page.getByLabel('Email').fill('catherine@example.com');
  await save.click();
  await page.getByRole('row', { name: 'Catherine Morland' }).getByText('2 Fullerton Road, 10255').waitFor();
  assert.equal(changes.length, 3);
  assert.deepEqual(errors, []);
});

it('edits a member from the second page', async () => {
  const { page, changes, errors, photograph } = await open('#/members');
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByRole('link', { name: 'Robert Walton' }).click();
  assert.equal(await page.getByLabel('Street').inputValue(), '9 Harbour Street');
  await page.getByLabel('Phone').fill('555-0190');
  await photograph('member');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('row', { name: 'Robert Walton' }).getByText('555-0190').waitFor();
  assert.deepEqual(changes, [`PUT ${url}/api/members/7`]);

  await page.reload();
  await page.getByRole('button', { name: 'Next' }).click();
  assert.match((await page.getByRole('row', { name: 'Robert Walton' }).textContent()) ?? '', /555-0190Feb 2024/);
  assert.deepEqual(errors, []);
});

it('explains a book that is not there', async () => {
  const { page } = await open('#/books/999');
  assert.equal(await page.getByRole('alert').textContent(), 'We have no such item.');
});

it('runs on fake data with no back end', async (test) => {
  const vite = spawn('node', ['node_modules/vite/bin/vite.js', '--mode', 'mock', '--host', '127.0.0.1'], {
    cwd: '../../../frontend',
    env: { ...process.env, NO_COLOR: '1' },
  });
  test.after(() => vite.kill());
  const address = await new Promise<string>((resolve, reject) => {
    vite.on('exit', () => reject(new Error('Vite has ended')));
    vite.stdout.on('data', (text) => /http:\S+/.exec(String(text))?.forEach(resolve));
  });

  const page = await browser.newPage();
  await page.goto(address);
  await page.getByText('Showing 3 of 3').waitFor();
  await page.screenshot({ path: '../../../target/screenshots/mocked.png' });
});
