import { call } from '../api/client.ts';
import type { ConnectionRequest } from '../api/schema.d.ts';
import { FormDialog } from '../kit/form/form.tsx';
import { Page, Section } from '../kit/page.tsx';
import { IN_ROW, TwoLines } from '../parts/account/cells.tsx';
import { Requests } from '../parts/seller/requests.tsx';
import { addressText } from '../words/format.ts';
import { t } from '../words/language.ts';
import { NewRequest } from './new-request.tsx';

/** One that came through the Datahub is withdrawn there. */
const withdrawal = ({ id, source }: ConnectionRequest) =>
  source === 'api' && (
    <FormDialog
      button={IN_ROW}
      title={t('common.withdraw')}
      lead={t('sellers.operatorWillNotDoWork')}
      send={() => call('DELETE /connection-requests/{id}', { params: { id } })}
      sendLabel={t('common.withdraw')}
    />
  );

export default function RequestsPage() {
  return (
    <Page title={t('sellers.requests')}>
      <Section title={t('sellers.disconnectionsAndReconnections')} actions={<NewRequest />}>
        <Requests
          place={{
            title: t('common.meteringPoint'),
            cell: ({ meteringPointEic: eic, address }) =>
              address ? <TwoLines under={eic}>{addressText(address)}</TwoLines> : eic,
          }}
          empty={t('sellers.noRequestsMakeOne')}
          steps={withdrawal}
        />
      </Section>
    </Page>
  );
}
