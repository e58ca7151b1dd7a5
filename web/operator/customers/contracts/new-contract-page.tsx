import { Stack } from '@mantine/core';
import { useState } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useSession } from '../../../api/session.ts';
import { ChoiceBar } from '../../../kit/choice-bar.tsx';
import { AddressFields } from '../../../kit/form/address.tsx';
import { CheckField, DayField, TextField } from '../../../kit/form/fields.tsx';
import { Form } from '../../../kit/form/form.tsx';
import { Page, Section } from '../../../kit/page.tsx';
import { t } from '../../../words/language.ts';
import { usePoint } from '../../search/names.ts';
import { CustomerField, PointField, usePicked } from '../../search/pickers.tsx';
import { CustomerFields, NEW_CUSTOMER } from '../customer-form.tsx';
import { MoreFields, useCurrent } from '../form-parts.tsx';
import { NewcomerWarning } from '../points/cut-off.tsx';
import { PointFields, withPhases } from '../points/point-form.tsx';
import { BACK_TO_CUSTOMERS } from '../words.ts';
import { PackageField } from './packages.tsx';
import { TermsFields } from './terms-fields.tsx';

type Source = 'new' | 'known';
const CUSTOMERS = { new: t('customers.customerIsNew'), known: t('customers.customerIsKnown') };
const POINTS = { new: t('customers.pointIsNew'), known: t('customers.pointIsKnown') };

type Opening = Body<'POST /contracts'>;
type Values = Omit<Opening, 'id' | 'customerId'> & {
  knownId?: string;
  knownEic?: string;
  isAtHome?: boolean;
};

function open({ knownId, knownEic, isAtHome, point, ...terms }: Values) {
  const body = {
    ...terms,
    customerId: knownId,
    meteringPointEic: knownEic ?? terms.meteringPointEic.toUpperCase(),
    point: point && withPhases({ ...point, address: isAtHome ? terms.customer!.address : point.address }),
  };
  return call('POST /contracts', { body });
}

function NewPoint({ hasHome }: { hasHome: boolean }) {
  const isAtHome = useCurrent('isAtHome') && hasHome;
  return (
    <>
      <TextField name="meteringPointEic" label={t('customers.eic')} placeholder="38Z…" required />
      {hasHome && <CheckField name="isAtHome" label={t('customers.itIsAtCustomerAddress')} />}
      {!isAtHome && <AddressFields name="point.address" />}
      <PointFields under="point." />
    </>
  );
}

const KnownPoint = () => (
  <>
    <PointField name="knownEic" required />
    <NewcomerWarning eic={usePicked('knownEic')} />
  </>
);

function Terms({ isNewPoint }: { isNewPoint: boolean }) {
  const point = usePoint(usePicked('knownEic'));
  const newCommodity = useCurrent('point.commodity');
  const commodity = isNewPoint ? newCommodity : point?.commodity;
  return (
    <Section title={t('common.networkContract')}>
      <div className="fields">
        <DayField name="firstDay" label={t('common.firstDay')} required />
        <PackageField eic={isNewPoint ? undefined : point?.eic} commodity={commodity} />
      </div>
      <MoreFields label={t('customers.specialTerms')}>
        <TermsFields isGas={commodity === 'gas'} />
      </MoreFields>
    </Section>
  );
}

export default function NewContractPage() {
  const [search] = useSearchParams();
  const [customerId, eic] = ['customerId', 'point'].map((name) => search.get(name) ?? undefined);
  const [customerIs, setCustomerIs] = useState<Source>(customerId ? 'known' : 'new');
  const [pointIs, setPointIs] = useState<Source>(eic ? 'known' : 'new');
  const { today, operator } = useSession();
  const navigate = useNavigate();
  const commodity = operator.commodities[0];
  const point = { commodity, metering: commodity === 'gas' ? 'register' : 'interval', phases: 3 };

  return (
    <Stack maw="44rem">
      <Page
        title={customerIs === 'new' ? t('customers.newCustomer') : t('customers.newContract')}
        lead={t('customers.newContractLead')}
        back={BACK_TO_CUSTOMERS}
      >
        <Form
          initial={{
            knownId: customerId,
            knownEic: eic,
            customer: NEW_CUSTOMER,
            point,
            isAtHome: true,
            firstDay: today,
          }}
          send={open}
          sentAs={{ customerId: 'knownId', meteringPointEic: 'knownEic' }}
          sendLabel={t('customers.makeContract')}
          done={t('customers.contractIsSaved')}
          onDone={(contract) => void navigate(`/customers/${contract.customerId}`)}
        >
          <Section
            title={t('common.customer')}
            actions={
              <ChoiceBar
                label={t('customers.customerIs')}
                choices={CUSTOMERS}
                value={customerIs}
                onChange={setCustomerIs}
              />
            }
          >
            {customerIs === 'new' ? (
              <CustomerFields under="customer." />
            ) : (
              <CustomerField name="knownId" required />
            )}
          </Section>
          <Section
            title={t('common.meteringPoint')}
            actions={
              <ChoiceBar
                label={t('customers.pointIs')}
                choices={POINTS}
                value={pointIs}
                onChange={setPointIs}
              />
            }
          >
            {pointIs === 'new' ? <NewPoint hasHome={customerIs === 'new'} /> : <KnownPoint />}
          </Section>
          <Terms isNewPoint={pointIs === 'new'} />
        </Form>
      </Page>
    </Stack>
  );
}
