import { Alert } from '@mantine/core';
import { useState } from 'react';
import { call, urlOf } from '../api/client.ts';
import { useList } from '../api/queries.ts';
import type { SellerKey } from '../api/schema.d.ts';
import { TextField } from '../kit/form/fields.tsx';
import { FormDialog } from '../kit/form/form.tsx';
import { Facts, Page, Section } from '../kit/page.tsx';
import { PagedRows } from '../kit/rows.tsx';
import { IN_ROW } from '../parts/account/cells.tsx';
import { Secret } from '../parts/seller/secret.tsx';
import { instantText } from '../words/format.ts';
import { t } from '../words/language.ts';
import { ReferenceLink, useOwnEic } from './own.tsx';

const Revoke = ({ eic, of: { id, name = id } }: { eic: string; of: SellerKey }) => (
  <FormDialog
    button={IN_ROW}
    title={t('sellers.revoke')}
    lead={t('sellers.keyStopsWorking', { name })}
    send={() => call('DELETE /sellers/{eic}/api-keys/{id}', { params: { eic, id } })}
    sendLabel={t('common.revokeKey')}
    isDangerous
  />
);

export default function KeysPage() {
  const eic = useOwnEic();
  const [made, setMade] = useState<{ id: string; token: string }>();
  const keys = useList('GET /sellers/{eic}/api-keys', { params: { eic } });
  const title = t('sellers.keysInUse');
  const make = (
    <FormDialog
      button={{ variant: 'filled' }}
      title={t('sellers.makeKey')}
      send={(body: { name: string }, idempotencyKey) =>
        call('POST /sellers/{eic}/api-keys', { params: { eic }, body, idempotencyKey })
      }
      sendLabel={t('sellers.confirmMakeKey')}
      onDone={setMade}
    >
      <TextField name="name" label={t('sellers.whatWillUseIt')} required />
    </FormDialog>
  );
  return (
    <Page title={t('common.apiKeys')} lead={t('sellers.keysLead')} actions={<ReferenceLink />}>
      {made && keys.data?.some(({ id }) => id === made.id) && (
        <Alert color="green" title={t('sellers.copyKeyNow')}>
          <Secret value={made.token} isShownAtFirst />
        </Alert>
      )}
      <Section title={title} actions={make}>
        <PagedRows
          label={title}
          list={keys}
          empty={t('sellers.noKeysMakeOne')}
          columns={[
            { title: t('sellers.name'), cell: ({ id, name }) => name ?? id },
            { title: t('sellers.made'), cell: ({ createdAt }) => instantText(createdAt) },
            { cell: (key) => <Revoke eic={eic} of={key} /> },
          ]}
        />
      </Section>
      <Section title={t('sellers.connecting')}>
        <Facts
          of={[
            [t('sellers.baseAddress'), location.origin + urlOf('GET /')],
            [t('sellers.header'), t('sellers.authorizationHeader')],
            [t('sellers.yourEic'), eic],
          ]}
        />
      </Section>
    </Page>
  );
}
