import { useState } from 'react';
import { api, useCall } from './api';
import { Cover } from './Cover';
import { GenreEnum } from './generated/schematics.ts';

// A query names a genre as Java does, and the keys of the generated object are those names.
type GenreName = keyof typeof GenreEnum;
const filters = [undefined, ...(Object.keys(GenreEnum) as GenreName[])];

export function BookList() {
  const [text, setText] = useState('');
  const [genre, setGenre] = useState<GenreName>();
  const { value: books, error } = useCall((options) => api.book.search({ text, genre }, options), [text, genre]);
  const { value: loans } = useCall((options) => api.loan.list({}, options), []);

  return (
    <>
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
            {name ? GenreEnum[name] : 'all'}
          </button>
        ))}
      </div>
      {error && <p role="alert">{error}</p>}
      {books?.length === 0 && <p className="quiet">No book matches.</p>}
      <ul className="shelf">
        {books?.map((book) => (
          <li key={book.id}>
            <a href={`#/books/${book.id}`}>
              <Cover book={book} />
            </a>
            <p className="quiet">
              <span className="facts">
                {book.genre}, {book.year}
              </span>
              {loans?.some((loan) => loan.itemId === book.id) && <mark>On loan</mark>}
            </p>
          </li>
        ))}
      </ul>
    </>
  );
}
