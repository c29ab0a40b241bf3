import { keepPreviousData, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { explain, queries } from './api';
import { BookCard } from './BookCard';
import { GENRE_LABEL, GenreEnum } from './generated/schematics.ts';

// A query names a genre as Java does, and the keys of the generated object are those names.
type GenreName = keyof typeof GenreEnum;
const filters = [undefined, ...(Object.keys(GenreEnum) as GenreName[])];

export function BookList() {
  const [text, setText] = useState('');
  const [genre, setGenre] = useState<GenreName>();
  const search = useInfiniteQuery({
    ...queries.book.search.infinite({ text, genre, size: 8 }),
    placeholderData: keepPreviousData,
  });
  const { data: loans } = useQuery(queries.loan.list());
  const books = search.data?.pages.flatMap((page) => page.content) ?? [];
  const total = search.data?.pages.at(-1)?.page.totalElements;

  return (
    <section>
      <div className="filters">
        <input
          type="search"
          aria-label="Search"
          placeholder="Title or author"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        {filters.map((name) => (
          <button key={name ?? 'all'} className="chip" aria-pressed={name === genre} onClick={() => setGenre(name)}>
            {name ? GENRE_LABEL[GenreEnum[name]] : 'All'}
          </button>
        ))}
      </div>
      {search.error && <p role="alert">{explain(search.error)}</p>}
      <ul className="shelf">
        {books.map((book) => (
          <BookCard key={book.id} book={book} onLoan={loans?.some((loan) => loan.itemId === book.id) ?? false} />
        ))}
      </ul>
      {total !== undefined && (
        <footer>
          <span className="quiet">{total === 0 ? 'No book matches.' : `Showing ${books.length} of ${total}`}</span>
          {search.hasNextPage && (
            <button className="chip" disabled={search.isFetching} onClick={() => search.fetchNextPage()}>
              Show more
            </button>
          )}
        </footer>
      )}
    </section>
  );
}
