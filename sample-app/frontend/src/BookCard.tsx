import { Cover } from './Cover';
import { GENRE_LABEL, type BookInterface } from './generated/schematics.ts';

export function BookCard({ book, onLoan }: { book: BookInterface; onLoan: boolean }) {
  return (
    <li>
      <a href={`#/books/${book.id}`}>
        <Cover book={book} />
      </a>
      <p className="quiet">
        <span>
          {GENRE_LABEL[book.genre]}, {book.year}
        </span>
        {onLoan && <mark>On loan</mark>}
      </p>
    </li>
  );
}
