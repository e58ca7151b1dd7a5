import { Button } from '@mantine/core';
import { Page, To } from '../kit/page.tsx';
import { t } from '../words/language.ts';

export function NoSuchPage() {
  return (
    <Page title={t('common.thereIsNoSuchPage')} lead={t('common.linkMayBeWrong')}>
      <To path="/">{t('common.goToFirstPage')}</To>
    </Page>
  );
}

/** Mostly this is a page whose code was replaced by a new release while the app was open. */
export function BrokenPage() {
  return (
    <Page title={t('common.pageCouldNotBeShown')} lead={t('common.whatYouSavedIsSafe')}>
      <Button w="fit-content" onClick={() => location.reload()}>
        {t('common.reload')}
      </Button>
    </Page>
  );
}
