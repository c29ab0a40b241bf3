import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { explain, queries } from './api';

const month = new Intl.DateTimeFormat('en', { month: 'short', year: 'numeric', timeZone: 'UTC' });

export function MemberList({ selected }: { selected: number | undefined }) {
  const [page, setPage] = useState(0);
  const { data, error } = useQuery({ ...queries.member.list({ page, size: 6 }), placeholderData: keepPreviousData });
  if (!data) {
    return <section>{error && <p role="alert">{explain(error)}</p>}</section>;
  }
  return (
    <section>
      <table>
        <thead>
          <tr>
            <th>Member</th>
            <th>Address</th>
            <th>Phone</th>
            <th>Joined</th>
          </tr>
        </thead>
        <tbody>
          {data.content.map((member) => (
            <tr key={member.id} aria-current={member.id === selected}>
              <td>
                <a href={`#/members/${member.id}`}>{member.name}</a>
                <p className="quiet">{member.email}</p>
              </td>
              <td>
                {member.address.street}, {member.address.zip}
              </td>
              <td>{member.phone ?? '–'}</td>
              <td>{month.format(new Date(member.joined))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <footer>
        <span className="quiet">
          Page {data.page.number + 1} of {data.page.totalPages}
        </span>
        <button className="chip" disabled={page === 0} onClick={() => setPage(page - 1)}>
          Previous
        </button>
        <button className="chip" disabled={page + 1 >= data.page.totalPages} onClick={() => setPage(page + 1)}>
          Next
        </button>
      </footer>
    </section>
  );
}
