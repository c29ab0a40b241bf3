import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import * as z from 'zod';
import { queries, useReload } from './api';
import { Field, Form } from './Form';
import type { FieldErrors } from './generated/schematics.client.ts';
import { FIRST_YEAR, GENRE_LABEL, MAX_SUMMARY_LENGTH } from './generated/schematics.ts';
import { zNewBook } from './generated/schematics.zod.ts';

export function BookForm() {
  const [faults, setFaults] = useState<FieldErrors>();
  const add = useMutation({ ...queries.book.add(), onSuccess: useReload('book') });

  function save(read: (name: string) => string) {
    // The rules and their messages are those on the Java record.
    const checked = zNewBook.safeParse({
      title: read('title'),
      author: read('author'),
      genre: read('genre'),
      year: Number(read('year')),
      isbn: read('isbn') || null,
      summary: read('summary'),
    });
    setFaults(checked.error && z.flattenError(checked.error).fieldErrors);
    if (checked.success) {
      add.mutate({ body: checked.data }, { onSuccess: (book) => location.assign(`#/books/${book.id}`) });
    }
  }

  return (
    <Form title="Add a book" back="#/books" saving={add} faults={faults} onSave={save}>
      <Field name="title" label="Title" autoFocus />
      <Field name="author" label="Author" />
      <Field name="genre" label="Genre" half choices={GENRE_LABEL} />
      <Field name="year" label="Year" half type="number" min={FIRST_YEAR} />
      <Field name="isbn" label="ISBN" placeholder="Optional" />
      <Field name="summary" label="Summary" placeholder={`Up to ${MAX_SUMMARY_LENGTH} characters`} />
    </Form>
  );
}
