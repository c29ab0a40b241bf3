import { useMutation, useQuery } from '@tanstack/react-query';
import { explain, queries, useReload } from './api';
import { Cover } from './Cover';
import { isLoanFailure } from './generated/schematics.client.ts';
import { GENRE_LABEL, LOAN_DAYS } from './generated/schematics.ts';

export function BookDetail({ id }: { id: number }) {
  const { data: book, error } = useQuery(queries.book.get({ id }));
  if (!book) {
    return error && <p role="alert">{explain(error)}</p>;
  }
  return (
    <article className="detail">
      <Cover book={book} />
      <div>
        <h2>{book.title}</h2>
        <p className="quiet">
          {book.author.name} · {GENRE_LABEL[book.genre]}, {book.year}
          {book.isbn && ` · ISBN ${book.isbn}`}
        </p>
        <p className="summary">{book.summary}</p>
        <Lending itemId={book.id} />
      </div>
    </article>
  );
}

function Lending({ itemId }: { itemId: number }) {
  const onSuccess = useReload('loan');
  const borrow = useMutation({ ...queries.loan.borrow(), onSuccess });
  const giveBack = useMutation({ ...queries.loan.giveBack(), onSuccess });
  const { data: loans } = useQuery(queries.loan.list());
  const loan = loans?.find((candidate) => candidate.itemId === itemId);
  const action = loan ? giveBack : borrow;

  return (
    <p className="actions">
      <button className="button" disabled={!loans || action.isPending} onClick={() => action.mutate({ itemId })}>
        {loan ? 'Return it' : `Borrow for ${LOAN_DAYS} days`}
      </button>
      {loan && <mark>Due on {loan.due}</mark>}
      {action.error && <span role="alert">{explainRefusal(action.error)}</span>}
    </p>
  );
}

function explainRefusal(error: Error): string {
  // The status and the body are those of the controller's exception handler.
  return isLoanFailure(error) && error.status === 423
    ? `Someone was quicker. It is out until ${error.body.until}.`
    : explain(error);
}
