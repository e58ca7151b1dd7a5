import { useState } from 'react';
import { useNavigate } from 'react-router';
import { call, invalidField } from '../../../api/client.ts';
import type { Contract } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { ChoiceBar } from '../../../kit/choice-bar.tsx';
import { DayField } from '../../../kit/form/fields.tsx';
import { FormModal } from '../../../kit/form/form.tsx';
import { addDays } from '../../../words/days.ts';
import { periodText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { CustomerField } from '../../search/pickers.tsx';
import type { CustomerBody } from '../customer-form.tsx';
import { CustomerFields, NEW_CUSTOMER } from '../customer-form.tsx';
import { NewcomerWarning } from '../points/cut-off.tsx';
import type { DialogProps } from './dialog.ts';
import { PackageField } from './packages.tsx';

interface Values {
  firstDay: string;
  package?: string;
  customerId?: string;
  customer?: CustomerBody;
}

/** The API would refuse it too, but without the contract's days. */
function checkDay(contract: Contract, firstDay: string): void {
  if (contract.firstDay < firstDay && addDays(firstDay, -1) <= (contract.lastDay ?? firstDay)) return;
  const runs = periodText(contract);
  throw invalidField('firstDay', t('customers.mustRunOnDayBefore', { runs }));
}

function Handover({
  kind,
  lead,
  contract,
  standing,
  point,
  modal,
}: DialogProps & { kind: 'move' | 'succession'; lead: string }) {
  const [who, setWho] = useState<'new' | 'known'>('new');
  const navigate = useNavigate();
  const firstDay = addDays(useSession().today, 1);
  async function send(body: Values) {
    checkDay(contract, body.firstDay);
    return call(`POST /contracts/{id}/${kind}`, { params: { id: contract.id }, body });
  }
  return (
    <FormModal
      {...modal}
      size="lg"
      lead={lead}
      initial={{ firstDay, package: standing.package, customer: { ...NEW_CUSTOMER, address: point.address } }}
      send={send}
      sendLabel={t('customers.handOver')}
      done={t('customers.newContractIsSaved')}
      onDone={({ customerId }) => void navigate(`/customers/${customerId}`)}
    >
      <NewcomerWarning eic={point.eic} />
      <div className="fields">
        <DayField name="firstDay" label={t('customers.newContractFirstDay')} required />
        {kind === 'move' && <PackageField eic={point.eic} />}
      </div>
      <ChoiceBar
        label={t('common.toWhom')}
        choices={{
          new: t('customers.aNewCustomer'),
          known: t('customers.existingCustomer'),
        }}
        value={who}
        onChange={setWho}
      />
      {who === 'new' ? <CustomerFields under="customer." /> : <CustomerField name="customerId" required />}
    </FormModal>
  );
}

export function Move(props: DialogProps) {
  const ends = t('customers.contractEndsDayBefore');
  const reading = t('customers.enterReadingOfMove');
  return (
    <Handover
      {...props}
      kind="move"
      lead={props.point.metering === 'register' ? `${ends} ${reading}` : ends}
    />
  );
}

export const Succession = (props: DialogProps) => (
  <Handover {...props} kind="succession" lead={t('customers.heirGetsContractSame')} />
);
