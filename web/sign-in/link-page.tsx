import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useLocation } from 'react-router';
import { call, tenant } from '../api/client.ts';
import { To } from '../kit/page.tsx';
import { ProblemAlert } from '../kit/states.tsx';
import { t } from '../words/language.ts';
import { Doorway } from './doorway.tsx';
import { SignInPage } from './sign-in-page.tsx';

/** A mailed link waits for a click, as a mail scanner that opened it would use it up. */
export function LinkPage() {
  const { hash, search } = useLocation();
  const linkToken = hash.slice(1);
  const isMailed = new URLSearchParams(search).has('mailed');
  const {
    mutate: signIn,
    error,
    isIdle,
  } = useMutation({
    mutationFn: () => call('POST /session', { body: { linkToken } }),
    onSuccess: () => location.replace(`/t/${tenant}`),
  });
  useEffect(() => {
    if (linkToken && !isMailed) signIn();
  }, [linkToken, isMailed, signIn]);

  if (!linkToken) return <SignInPage />;
  if (!error) {
    return (
      <Doorway title={t('common.welcome')}>
        <Button loading={!isIdle} onClick={() => signIn()}>
          {t('common.signInButton')}
        </Button>
      </Doorway>
    );
  }
  return (
    <Doorway title={t('signIn.thisLinkDoesNotWork')} lead={t('signIn.linkWorksOnceAndExpires')}>
      <ProblemAlert error={error} />
      <To path="/">{t('signIn.askForNewLink')}</To>
    </Doorway>
  );
}
