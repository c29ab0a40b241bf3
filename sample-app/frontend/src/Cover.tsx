import type { BookCoverInterface } from './generated/schematics.ts';

export function Cover({ book }: { book: BookCoverInterface }) {
  return (
    <div className={`cover ${book.genre}`}>
      <strong>{book.title}</strong>
      <span>{book.author.name}</span>
    </div>
  );
}
