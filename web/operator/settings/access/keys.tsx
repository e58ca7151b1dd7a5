import { Anchor } from '@mantine/core';
import { useState } from 'react';
import type { Body, Item } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import { TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Section, Status } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { dayOf, instantText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { RoleFields, RoleName } from './roles.tsx';
import type { Secret } from './shown-once.tsx';
import { ShownOnce } from './shown-once.tsx';

type Key = Item<'GET /api-keys'>;

const nameOf = ({ id, name }: Key) => name ?? t('settings.unnamedKey', { id: id.slice(0, 6) });

async function make(body: Body<'POST /api-keys'>, idempotencyKey: string): Promise<Secret> {
  const key = await call('POST /api-keys', { body, idempotencyKey });
  return {
    title: t('settings.newKey', { name: nameOf(key) }),
    lead: t('settings.copyItNow'),
    text: key.token,
  };
}

const Revoke = ({ apiKey }: { apiKey: Key }) => (
  <FormDialog
    label={t('settings.revoke')}
    button={{ size: 'xs' }}
    title={t('settings.revokeApiKey', { apiKey: nameOf(apiKey) })}
    lead={t('settings.revokeLead')}
    send={() => call('DELETE /api-keys/{id}', { params: { id: apiKey.id } })}
    sendLabel={t('common.revokeKey')}
    isDangerous
  />
);

const KeyStatus = ({ revokedAt }: Key) =>
  revokedAt ? (
    <Status tone="quiet">{t('settings.revoked', { day: dayOf(revokedAt) })}</Status>
  ) : (
    <Status tone="good">{t('settings.active')}</Status>
  );

export function Keys() {
  const [token, setToken] = useState<Secret>();
  const add = (
    <FormDialog
      title={t('settings.makeKey')}
      button={{ variant: 'filled' }}
      initial={{ role: 'clerk' }}
      send={make}
      sendLabel={t('settings.confirmMakeKey')}
      onDone={setToken}
    >
      {(current) => (
        <>
          <TextField
            name="name"
            label={t('settings.whatUsesIt')}
            placeholder={t('settings.suchAsMeterReadingSystem')}
            required
          />
          <RoleFields role={current('role')} />
        </>
      )}
    </FormDialog>
  );
  const lead = (
    <>
      {t('settings.keyLetsAnotherProgramIn')}{' '}
      <Anchor href="/reference" inherit underline="always">
        {t('common.apiReference')}
      </Anchor>
    </>
  );
  return (
    <Section title={t('common.apiKeys')} lead={lead} actions={add}>
      <PagedRows
        list={useList('GET /api-keys', {})}
        label={t('common.apiKeys')}
        empty={t('settings.thereAreNoKeys')}
        columns={[
          { title: t('settings.nameOfThing'), cell: nameOf },
          { title: t('common.role'), cell: (key) => <RoleName {...key} /> },
          { title: t('settings.made'), cell: ({ createdAt }) => instantText(createdAt) },
          { title: t('settings.status'), cell: (key) => <KeyStatus {...key} /> },
          { cell: (key) => !key.revokedAt && <Revoke apiKey={key} /> },
        ]}
      />
      <ShownOnce secret={token} onClose={() => setToken(undefined)} />
    </Section>
  );
}
