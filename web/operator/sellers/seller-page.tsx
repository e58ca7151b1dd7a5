import { Group } from '@mantine/core';
import { useParams } from 'react-router';
import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { SellerSupply } from '../../api/schema.d.ts';
import { ChoiceBar, useInAddress } from '../../kit/choice-bar.tsx';
import { DayField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Page, To } from '../../kit/page.tsx';
import { Loaded } from '../../kit/states.tsx';
import { BalanceTiles } from '../../parts/account/balance.tsx';
import { Statement } from '../../parts/account/statement.tsx';
import { JointInvoices } from '../../parts/seller/joint-invoices.tsx';
import { Supplies } from '../../parts/seller/supplies.tsx';
import { SellerWebhook } from '../../parts/seller/webhook.tsx';
import { addressText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { NewPayment } from '../money/payments/new-payment.tsx';
import { PointField } from '../search/pickers.tsx';
import { Agreement } from './agreement.tsx';
import { EditSeller } from './seller-form.tsx';

const TABS = {
  supplies: t('sellers.supplies'),
  invoices: t('sellers.jointInvoices'),
  account: t('common.account'),
  webhook: t('sellers.webhook'),
};
type Tab = keyof typeof TABS;

const NewSupply = ({ sellerEic }: { sellerEic: string }) => (
  <FormDialog
    title={t('sellers.recordSupply')}
    lead={t('sellers.ifPointAnotherSeller')}
    send={(body: Body<'PUT /supplies/{id}'>, id) =>
      call('PUT /supplies/{id}', { params: { id }, body: { ...body, sellerEic } })
    }
  >
    <PointField name="meteringPointEic" required />
    <div className="fields">
      <DayField name="firstDay" label={t('common.firstDay')} required />
      <DayField name="lastDay" label={t('common.lastDay')} />
    </div>
  </FormDialog>
);

const pointOf = ({ meteringPointEic, point }: SellerSupply) => (
  <To path={`/points/${meteringPointEic}`}>{addressText(point.address)}</To>
);

function SellerAccount({ eic }: { eic: string }) {
  return (
    <Loaded query={useGet('GET /sellers/{eic}/account', { params: { eic } })}>
      {(account) => (
        <>
          <BalanceTiles account={account} />
          <Group>
            <NewPayment payer={{ sellerEic: eic }} account={account} />
          </Group>
          <Statement of={{ eic }} />
        </>
      )}
    </Loaded>
  );
}

export default function SellerPage() {
  const eic = useParams().eic!;
  const [tab, setTab] = useInAddress<Tab>('tab', 'supplies', Object.keys(TABS) as Tab[]);
  const query = useGet('GET /sellers/{eic}', { params: { eic } });
  const seller = query.data;
  return (
    <Page
      title={seller?.name ?? t('common.seller')}
      back={{ to: '/sellers', label: t('common.sellers') }}
      lead={
        seller && (
          <>
            {[eic, seller.code, addressText(seller.address), seller.email].filter(Boolean).join(' · ')}{' '}
            <Agreement seller={seller} />
          </>
        )
      }
      actions={seller && <EditSeller seller={seller} />}
    >
      <Loaded query={query}>
        {() => (
          <>
            <ChoiceBar label={t('common.subject')} choices={TABS} value={tab} onChange={setTab} />
            {tab === 'supplies' && (
              <Supplies eic={eic} start={<NewSupply sellerEic={eic} />} pointOf={pointOf} />
            )}
            {tab === 'invoices' && <JointInvoices eic={eic} />}
            {tab === 'account' && <SellerAccount eic={eic} />}
            {tab === 'webhook' && <SellerWebhook eic={eic} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
