import { useState, type ReactNode, type SubmitEvent } from 'react';
import { z } from 'zod';
import { api, explain } from './api';
import { FIRST_YEAR, GenreEnum, MAX_SUMMARY_LENGTH, type NewBookInterface } from './generated/schematics.ts';
import { zNewBook } from './generated/schematics.zod.ts';

type FieldName = keyof NewBookInterface;

function draftIn(form: HTMLFormElement): Record<FieldName, unknown> {
  const data = new FormData(form);
  return {
    title: data.get('title'),
    author: data.get('author'),
    genre: data.get('genre'),
    year: Number(data.get('year')),
    isbn: data.get('isbn') || null,
    summary: data.get('summary'),
  };
}

export function BookForm() {
  const [faults, setFaults] = useState<Partial<Record<FieldName, string[]>>>({});
  const [refusal, setRefusal] = useState('');

  async function save(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    // The rules and their messages are those on the Java record.
    const checked = zNewBook.safeParse(draftIn(event.currentTarget));
    setFaults(checked.success ? {} : z.flattenError(checked.error).fieldErrors);
    if (checked.success) {
      try {
        const book = await api.book.add({ body: checked.data });
        location.hash = `#/books/${book.id}`;
      } catch (error) {
        setRefusal(explain(error));
      }
    }
  }

  const field = (name: FieldName, label: string, control: ReactNode) => (
    <div className={`field ${name}`}>
      <label>
        {label}
        {control}
      </label>
      {faults[name] && <span role="alert">{faults[name][0]}</span>}
    </div>
  );
  const genres = Object.values(GenreEnum).map((genre) => <option key={genre}>{genre}</option>);

  return (
    <form noValidate onSubmit={save}>
      <h2>Add a book</h2>
      {field('title', 'Title', <input name="title" autoFocus />)}
      {field('author', 'Author', <input name="author" />)}
      {field('genre', 'Genre', <select name="genre">{genres}</select>)}
      {field('year', 'Year', <input name="year" type="number" min={FIRST_YEAR} />)}
      {field('isbn', 'ISBN', <input name="isbn" placeholder="Optional" />)}
      {field(
        'summary',
        'Summary',
        <textarea name="summary" rows={3} placeholder={`Up to ${MAX_SUMMARY_LENGTH} characters`} />,
      )}
      <p className="actions">
        <button className="button">Save</button>
        <a href="#/">Cancel</a>
        {refusal && <span role="alert">{refusal}</span>}
      </p>
    </form>
  );
}
