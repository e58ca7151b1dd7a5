import { Problem, call } from '../api/client.ts';
import { TextField } from '../kit/form/fields.tsx';
import { FormDialog } from '../kit/form/form.tsx';
import type { Secret } from '../operator/settings/access/shown-once.tsx';
import { invitationFor } from '../operator/settings/access/shown-once.tsx';
import { userIdOf } from '../operator/settings/access/user-id.ts';
import { t } from '../words/language.ts';

export type Acting = { token: string; tenant: string };
export type Admin = { name: string; email: string };

export function AdminFields() {
  return (
    <div className="fields">
      <TextField name="admin.name" label={t('platform.adminName')} required />
      <TextField name="admin.email" label={t('platform.adminMailAddress')} type="email" required />
    </div>
  );
}

/** Someone who is a user already is made an admin, and not added again. */
export async function inviteAdmin(as: Acting, admin: Admin, newId: string): Promise<Secret> {
  const { items } = await call('GET /users', { query: { limit: 1000 }, as });
  const params = {
    id:
      items.find(({ email }) => email.toLowerCase() === admin.email.toLowerCase())?.id ??
      userIdOf(admin.email, newId),
  };
  await call('PUT /users/{id}', { params, body: { ...admin, role: 'admin' }, as }).catch((error: unknown) => {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(
      error.status,
      error.message,
      error.faults.map((fault) => ({ ...fault, field: fault.field && `admin.${fault.field}` })),
    );
  });
  return invitationFor(admin.name, await call('POST /users/{id}/invitations', { params, as }));
}

export function InviteAdmin({
  as,
  name,
  onInvited,
}: {
  as: Acting;
  name: string;
  onInvited: (link: Secret) => void;
}) {
  return (
    <FormDialog
      label={t('platform.inviteAdmin')}
      button={{ size: 'xs' }}
      title={name}
      lead={t('platform.existingUserBecomesAdmin')}
      size="lg"
      send={({ admin }: { admin: Admin }, id) => inviteAdmin(as, admin, id)}
      sendLabel={t('platform.makeInvitation')}
      onDone={onInvited}
    >
      <AdminFields />
    </FormDialog>
  );
}
