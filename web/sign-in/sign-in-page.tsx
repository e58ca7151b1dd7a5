import { Alert, Divider } from '@mantine/core';
import { useState } from 'react';
import { call } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { ActionButton } from '../kit/actions.tsx';
import { TextField } from '../kit/form/fields.tsx';
import { Form } from '../kit/form/form.tsx';
import { To } from '../kit/page.tsx';
import { language, t } from '../words/language.ts';
import { Doorway } from './doorway.tsx';

const goToProvider = async () => location.assign((await call('POST /session/oidc')).url);

export function SignInPage() {
  const { hasOidc, operator } = useSession();
  const [sentTo, setSentTo] = useState<string>();
  async function askForLink({ email }: { email: string }) {
    await call('POST /session/links', { body: { email, language } });
    setSentTo(email);
  }
  return (
    <Doorway title={t('common.signInTitle')} lead={t('signIn.youNeedNoPassword')}>
      <Form send={askForLink} sendLabel={t('signIn.sendLink')}>
        <TextField
          name="email"
          type="email"
          autoComplete="email"
          label={t('signIn.mailAddress')}
          description={t('signIn.mailAddressHint')}
          required
        />
      </Form>
      {sentTo && (
        <Alert color="green" title={t('signIn.checkYourMail')}>
          {t('signIn.linkIsOnItsWay', { sentTo })} {operator.isSandbox && t('signIn.thisIsSandbox')}
        </Alert>
      )}
      <Divider />
      {hasOidc && <ActionButton action={goToProvider}>{t('signIn.withWorkAccount')}</ActionButton>}
      <To path="/public">{t('signIn.pricesAndOutages')}</To>
    </Doorway>
  );
}
