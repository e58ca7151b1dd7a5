import type { Body } from '../api/client.ts';
import { call } from '../api/client.ts';
import type { SellerSupply } from '../api/schema.d.ts';
import { DayField, TextField } from '../kit/form/fields.tsx';
import { FormDialog } from '../kit/form/form.tsx';
import { Page } from '../kit/page.tsx';
import { Supplies } from '../parts/seller/supplies.tsx';
import { addressText } from '../words/format.ts';
import { t } from '../words/language.ts';
import { NewRequest } from './new-request.tsx';
import { useOwnEic } from './own.tsx';

const StartSupply = ({ eic }: { eic: string }) => (
  <FormDialog
    button={{ variant: 'filled' }}
    title={t('sellers.startSupply')}
    lead={t('sellers.startSupplyLead')}
    send={(body: Body<'POST /sellers/{eic}/supplies'>, idempotencyKey) =>
      call('POST /sellers/{eic}/supplies', { params: { eic }, body, idempotencyKey })
    }
    done={t('sellers.supplyIsRecorded')}
  >
    <TextField name="meteringPointEic" label={t('sellers.pointEic')} required />
    <TextField
      name="customerCode"
      label={t('sellers.customerPersonalOrRegistryCode')}
      inputMode="numeric"
      required
    />
    <div className="fields">
      <DayField name="firstDay" label={t('common.firstDay')} required />
      <DayField name="lastDay" label={t('common.lastDay')} />
    </div>
  </FormDialog>
);

const pointOf = ({ point }: SellerSupply) => addressText(point.address);
const requestAt = ({ status, meteringPointEic }: SellerSupply) =>
  status === 'running' && <NewRequest meteringPointEic={meteringPointEic} />;

export default function PointsPage() {
  const eic = useOwnEic();
  return (
    <Page title={t('common.meteringPoints')} lead={t('sellers.pointsLead')}>
      <Supplies eic={eic} start={<StartSupply eic={eic} />} pointOf={pointOf} moreSteps={requestAt} />
    </Page>
  );
}
