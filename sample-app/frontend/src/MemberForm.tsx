import { skipToken, useMutation, useQuery } from '@tanstack/react-query';
import { explain, queries, useReload } from './api';
import { Field, Form } from './Form';

/** Edits the member with the id, or else adds one. It leaves all checks to the server. */
export function MemberForm({ id }: { id: number | undefined }) {
  const { data: member, error } = useQuery(queries.member.get(id === undefined ? skipToken : { id }));
  const reload = useReload('member');
  const onSuccess = () => reload().then(() => location.assign('#/members'));
  const add = useMutation({ ...queries.member.add(), onSuccess });
  const edit = useMutation({ ...queries.member.edit(), onSuccess });
  if (id !== undefined && !member) {
    return error && <p role="alert">{explain(error)}</p>;
  }

  function save(read: (name: string) => string) {
    // The database makes the id and the date, so the request's type does not ask for them.
    const body = {
      name: read('name'),
      email: read('email'),
      phone: read('phone') || null,
      address: { street: read('address.street'), zip: read('address.zip') },
    };
    return member ? edit.mutate({ id: member.id, body }) : add.mutate({ body });
  }

  return (
    <Form title={member ? 'Edit member' : 'Add a member'} back="#/members" saving={member ? edit : add} onSave={save}>
      <Field name="name" label="Name" defaultValue={member?.name} autoFocus />
      <Field name="email" label="Email" type="email" defaultValue={member?.email} />
      <Field name="phone" label="Phone" type="tel" placeholder="Optional" defaultValue={member?.phone ?? ''} />
      <Field name="address.street" label="Street" defaultValue={member?.address.street} />
      <Field name="address.zip" label="ZIP code" inputMode="numeric" defaultValue={member?.address.zip} />
    </Form>
  );
}
