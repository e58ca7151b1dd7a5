import { Page } from '../kit/page.tsx';
import { SellerWebhook } from '../parts/seller/webhook.tsx';
import { t } from '../words/language.ts';
import { ReferenceLink, useOwnEic } from './own.tsx';

export default function WebhookPage() {
  return (
    <Page
      title={t('sellers.webhook')}
      lead={t('sellers.eventsSignedStandardWebhooks')}
      actions={<ReferenceLink />}
    >
      <SellerWebhook eic={useOwnEic()} />
    </Page>
  );
}
