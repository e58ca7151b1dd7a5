import { Anchor } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect } from 'react';
import { call } from '../api/client.ts';
import { ProblemAlert, Waiting } from '../kit/states.tsx';
import { t } from '../words/language.ts';
import { Doorway } from './doorway.tsx';

/** Where the OpenID Connect provider sends the browser back. The state begins with the tenant. */
export function CallbackPage() {
  const tenant = /^[\w-]+/.exec(new URLSearchParams(location.search).get('state') ?? '')?.[0] ?? 'unknown';
  const { mutate: signIn, error } = useMutation({
    mutationFn: () => call('POST /session', { body: { callbackQuery: location.search }, as: { tenant } }),
    onSuccess: () => location.replace(`/t/${tenant}`),
  });
  useEffect(() => signIn(), [signIn]);
  return (
    <Doorway title={t('signIn.signingIn')}>
      {error ? <ProblemAlert error={error} /> : <Waiting />}
      {error && <Anchor href={`/t/${tenant}`}>{t('signIn.startAgain')}</Anchor>}
    </Doorway>
  );
}
