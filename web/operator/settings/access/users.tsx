import { Group } from '@mantine/core';
import { useState } from 'react';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import { recordAt } from '../../../api/records.ts';
import type { User } from '../../../api/schema.d.ts';
import { ActionButton } from '../../../kit/actions.tsx';
import { TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Section } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { t } from '../../../words/language.ts';
import { RoleFields, RoleName } from './roles.tsx';
import type { Secret } from './shown-once.tsx';
import { ShownOnce, invitationFor } from './shown-once.tsx';
import { userIdOf } from './user-id.ts';

type Fields = Body<'PUT /users/{id}'>;

const fields = (current: (name: string) => unknown) => (
  <>
    <TextField name="name" label={t('settings.nameOfUser')} required />
    <TextField name="email" label={t('common.mailAddress')} type="email" required />
    <RoleFields role={current('role')} />
  </>
);

const save = (body: Fields, id: string) => call('PUT /users/{id}', { params: { id }, body });
const invite = async ({ id, name }: User) =>
  invitationFor(name, await call('POST /users/{id}/invitations', { params: { id } }));

function UserActions({ user, onInvited }: { user: User; onInvited: (link: Secret) => void }) {
  return (
    <Group gap={6} justify="end" wrap="nowrap">
      <ActionButton size="xs" action={() => invite(user).then(onInvited)}>
        {t('settings.invitationLink')}
      </ActionButton>
      <FormDialog
        label={t('common.change')}
        button={{ size: 'xs' }}
        title={user.name}
        edits={recordAt('GET /users/{id}', { params: { id: user.id } })}
        send={(body: Fields, _, { over }) => call('PUT /users/{id}', { params: { id: user.id }, body, over })}
        done={t('settings.userIsChanged')}
      >
        {fields}
      </FormDialog>
      <FormDialog
        label={t('common.remove')}
        button={{ size: 'xs' }}
        title={t('settings.removeUser', { name: user.name })}
        lead={t('settings.removeUserLead')}
        send={() => call('DELETE /users/{id}', { params: { id: user.id } })}
        sendLabel={t('common.remove')}
        done={t('settings.userIsRemoved')}
        isDangerous
      />
    </Group>
  );
}

export function Users() {
  const [link, setLink] = useState<Secret>();
  const add = (
    <FormDialog
      title={t('settings.addUser')}
      button={{ variant: 'filled' }}
      initial={{ role: 'clerk' }}
      send={async (body: Fields, id) => invite(await save(body, userIdOf(body.email, id)))}
      sendLabel={t('settings.addAndInvite')}
      onDone={setLink}
    >
      {fields}
    </FormDialog>
  );
  return (
    <Section title={t('settings.users')} lead={t('settings.thereAreNoPasswords')} actions={add}>
      <PagedRows
        list={useList('GET /users', {})}
        label={t('settings.users')}
        empty={t('settings.addFirstUser')}
        columns={[
          { title: t('settings.nameOfUser'), cell: ({ name }) => name },
          { title: t('common.mailAddress'), cell: ({ email }) => email },
          { title: t('common.role'), cell: (user) => <RoleName {...user} /> },
          { cell: (user) => <UserActions user={user} onInvited={setLink} /> },
        ]}
      />
      <ShownOnce secret={link} onClose={() => setLink(undefined)} />
    </Section>
  );
}
