import { useSyncExternalStore } from 'react';
import { api, useCall } from './api';
import { BookDetail } from './BookDetail';
import { BookForm } from './BookForm';
import { BookList } from './BookList';
import { DAYS_OPEN } from './generated/schematics.ts';

function onHashChange(listener: () => void) {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

function Page() {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const id = /^#\/books\/(\d+)$/.exec(hash)?.[1];
  if (id) {
    return <BookDetail id={Number(id)} />;
  }
  return hash === '#/new' ? <BookForm /> : <BookList />;
}

export function App() {
  const { value: branch } = useCall((options) => api.branch.get({}, options), []);
  return (
    <>
      <header>
        <div>
          <h1>
            <a href="#/">{branch?.name ?? 'Library'}</a>
          </h1>
          <p className="quiet">
            {branch &&
              (branch.notice ?? `Open ${branch.hours.opens} to ${branch.hours.closes}, ${DAYS_OPEN} days a week`)}
          </p>
        </div>
        <a className="button" href="#/new">
          Add a book
        </a>
      </header>
      <main>
        <Page />
      </main>
    </>
  );
}
