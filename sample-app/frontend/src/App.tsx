import { useQuery } from '@tanstack/react-query';
import { useSyncExternalStore } from 'react';
import { queries } from './api';
import { BookDetail } from './BookDetail';
import { BookForm } from './BookForm';
import { BookList } from './BookList';
import { DAYS_OPEN } from './generated/schematics.ts';
import { MemberForm } from './MemberForm';
import { MemberList } from './MemberList';

function onHashChange(listener: () => void) {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** @param item an id, `new`, or nothing for the list alone */
function Books({ item }: { item: string | undefined }) {
  if (item && item !== 'new') {
    return <BookDetail id={Number(item)} />;
  }
  return (
    <>
      <BookList />
      {item && <BookForm />}
    </>
  );
}

function Members({ item }: { item: string | undefined }) {
  const id = item && item !== 'new' ? Number(item) : undefined;
  return (
    <>
      <MemberList selected={id} />
      {item && <MemberForm key={item} id={id} />}
    </>
  );
}

export function App() {
  const { data: branch } = useQuery(queries.branch.get());
  const [, section, item] = useSyncExternalStore(onHashChange, () => location.hash).split('/');
  const inMembers = section === 'members';
  return (
    <>
      <header>
        <div>
          <h1>{branch?.name ?? 'Library'}</h1>
          <p className="quiet">
            {branch &&
              (branch.notice ?? `Open ${branch.hours.opens} to ${branch.hours.closes}, ${DAYS_OPEN} days a week`)}
          </p>
        </div>
        <nav>
          <a href="#/books" aria-current={!inMembers}>
            Books
          </a>
          <a href="#/members" aria-current={inMembers}>
            Members
          </a>
        </nav>
        <a className="button" href={inMembers ? '#/members/new' : '#/books/new'}>
          {inMembers ? 'Add a member' : 'Add a book'}
        </a>
      </header>
      <main>{inMembers ? <Members item={item} /> : <Books item={item} />}</main>
    </>
  );
}
