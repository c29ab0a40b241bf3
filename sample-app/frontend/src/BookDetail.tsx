import { useState } from 'react';
import { api, explain, useCall } from './api';
import { Cover } from './Cover';
import { LOAN_DAYS } from './generated/schematics.ts';

export function BookDetail({ id }: { id: number }) {
  const { value: book, error } = useCall((options) => api.book.get({ id }, options), [id]);
  if (!book) {
    return error && <p role="alert">{error}</p>;
  }
  return (
    <article className="detail">
      <Cover book={book} />
      <div>
        <h2>{book.title}</h2>
        <p className="quiet facts">
          {book.author.name} · {book.genre}, {book.year}
          {book.isbn && ` · ISBN ${book.isbn}`}
        </p>
        <p className="summary">{book.summary}</p>
        <Lending itemId={book.id} />
      </div>
    </article>
  );
}

function Lending({ itemId }: { itemId: number }) {
  const [changes, setChanges] = useState(0);
  const [refusal, setRefusal] = useState('');
  const { value: loans } = useCall((options) => api.loan.list({}, options), [changes]);
  const loan = loans?.find((candidate) => candidate.itemId === itemId);

  async function toggle() {
    try {
      await (loan ? api.loan.giveBack({ itemId }) : api.loan.borrow({ itemId }));
      setRefusal('');
    } catch (error) {
      setRefusal(explain(error));
    }
    setChanges(changes + 1);
  }

  return (
    <p className="actions">
      <button className="button" disabled={!loans} onClick={toggle}>
        {loan ? 'Return it' : `Borrow for ${LOAN_DAYS} days`}
      </button>
      {loan && <mark>Due on {loan.due}</mark>}
      {refusal && <span role="alert">{refusal}</span>}
    </p>
  );
}
