import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import type { ComponentProps, ReactElement } from 'react';
import { render, renderAndWait } from 'schematic-react-test';
import { afterEach, expect, test, vi } from 'vitest';
import { BookCard } from '../src/BookCard';
import { BookDetail } from '../src/BookDetail';
import { BookList } from '../src/BookList';
import { fakeBook, fakeLoan, fakePagedModel } from '../src/generated/schematics.fake.ts';
import type { LoanInterface } from '../src/generated/schematics.ts';

const emma = fakeBook({ id: 1, title: 'Emma' });

function pageOf(...content: unknown[]) {
  return fakePagedModel<unknown>(fakeBook, { content });
}

/** Renders with a back end that answers by method and path, such as `GET /api/loans`. */
function renderServed(element: ReactElement, answers: Record<string, (query: URLSearchParams) => unknown>) {
  vi.stubGlobal('fetch', async (url: string, { method }: RequestInit) => {
    const { pathname, searchParams } = new URL(url, 'http://library.test');
    const answer = answers[`${method} ${pathname}`];
    return answer ? Response.json(answer(searchParams)) : new Response(null, { status: 404 });
  });
  return renderAndWait(element, { wrapper: <QueryClientProvider client={new QueryClient()} /> });
}

afterEach(() => vi.unstubAllGlobals());

test('a card marks a book that is on loan', () => {
  const { root, update } = render<ComponentProps<typeof BookCard>>(<BookCard book={emma} onLoan={false} />);
  expect(root.find('mark')).toHaveLength(0);

  update({ onLoan: true });

  expect(root.findOne('mark').text()).toBe('On loan');
});

test('the list searches as the reader types', async () => {
  const books = [emma, { ...emma, id: 2, title: 'Persuasion' }];
  const { root } = await renderServed(<BookList />, {
    'GET /api/books': (query) => pageOf(...books.filter((book) => book.title.includes(query.get('text') ?? ''))),
    'GET /api/loans': () => [],
  });
  expect(root.find(BookCard)).toHaveLength(2);

  await root.findOne('input').dispatchAndWait('onChange', { target: { value: 'Pers' } });

  expect(root.findOne(BookCard).props.book.title).toBe('Persuasion');
});

test('borrowing a book shows when it is due', async () => {
  const loan = fakeLoan({ item: emma, itemId: 1, itemType: 'Book', due: '2030-01-15' });
  let loans: LoanInterface[] = [];
  const { root } = await renderServed(<BookDetail id={1} />, {
    'GET /api/books/1': () => emma,
    'GET /api/loans': () => loans,
    'POST /api/loans/1': () => {
      loans = [loan];
      return loan;
    },
  });

  await root.findOne('button').dispatchAndWait('onClick');

  expect(root.findOne('mark').text()).toBe('Due on 2030-01-15');
});

test('the generated shape catches a response that does not fit Book.java', async () => {
  // tsc cannot see into JSON, and without the shape this would render a cover with no author.
  const outdated = { ...emma, author: { id: 1, fullName: 'Jane Austen' } };

  const rendering = renderServed(<BookList />, { 'GET /api/books': () => pageOf(outdated), 'GET /api/loans': () => [] });

  await expect(rendering).rejects.toThrow(
    'The prop `book.author.name` is marked as required in `BookCard`, but its value is `undefined`.',
  );
});
