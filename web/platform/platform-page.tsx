import { Button } from '@mantine/core';
import { useState } from 'react';
import { Problem, call, invalidField } from '../api/client.ts';
import { queries } from '../api/queries.ts';
import { TextField } from '../kit/form/fields.tsx';
import { Form } from '../kit/form/form.tsx';
import { Doorway } from '../sign-in/doorway.tsx';
import { t } from '../words/language.ts';
import type { Packs } from './new-tenant.tsx';
import { Tenants } from './tenants.tsx';

interface Opened {
  token: string;
  packs: Packs;
}

async function open({ token }: { token: string }): Promise<Opened> {
  const { packs } = await call('GET /v1/tenants', { query: { limit: 1 }, as: { token } }).catch(
    (error: unknown) => {
      if (!(error instanceof Problem && [401, 403].includes(error.status))) throw error;
      throw invalidField('token', t('platform.thisIsNotPlatformToken'));
    },
  );
  return { token, packs };
}

export default function PlatformPage() {
  const [opened, setOpened] = useState<Opened>();
  function lock() {
    setOpened(undefined);
    // The token is in the keys of what was read with it.
    queries.clear();
  }
  if (opened) {
    return (
      <Tenants {...opened}>
        <Button variant="default" onClick={lock}>
          {t('platform.lock')}
        </Button>
      </Tenants>
    );
  }
  return (
    <Doorway title={t('common.platform')} lead={t('platform.tokenIsNotSaved')}>
      <Form send={open} sendLabel={t('platform.open')} onDone={setOpened}>
        <TextField name="token" label={t('platform.platformToken')} type="password" required />
      </Form>
    </Doorway>
  );
}
