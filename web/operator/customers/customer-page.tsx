import { Button } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { useGet, useList } from '../../api/queries.ts';
import type { Customer } from '../../api/schema.d.ts';
import { ChoiceBar, useInAddress } from '../../kit/choice-bar.tsx';
import { Facts, Page, Section, To } from '../../kit/page.tsx';
import { ShowMore } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { isNegative, isPositive, negated } from '../../parts/account/sums.ts';
import { LANGUAGE_NAMES, dayText, emailsText, postalText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { CustomerMoney } from '../money/customer-money.tsx';
import { ContractCards } from './contracts/contract-card.tsx';
import { CustomerData } from './customer-data.tsx';
import { EditCustomer } from './customer-form.tsx';
import { CustomerHistory } from './customer-history.tsx';
import { CustomerInvoices } from './customer-invoices.tsx';
import { CustomerUse } from './customer-use.tsx';
import { BACK_TO_CUSTOMERS, DELIVERIES, KINDS } from './words.ts';

const TABS = {
  overview: t('common.overview'),
  use: t('common.use'),
  invoices: t('common.invoices'),
  money: t('customers.balanceAndPayments'),
  history: t('common.history'),
  data: t('customers.personalData'),
};
type Tab = keyof typeof TABS;

function Balance({ id }: { id: string }) {
  const { data: account } = useGet('GET /customers/{id}/account', { params: { id } });
  if (!account) return '…';
  const { balance, overdue } = account;
  const owed = isNegative(balance)
    ? t('customers.sumPrepaid', { sum: negated(balance) })
    : t('customers.sumToPay', { sum: balance });
  return (
    <To path="?tab=money">
      {isPositive(balance) || isNegative(balance) ? owed : t('customers.nothingOwed')}
      {isPositive(overdue) && `, ${t('customers.sumOverdue', { sum: overdue })}`}
    </To>
  );
}

function Details({ customer }: { customer: Customer }) {
  return (
    <Section
      title={t('customers.details')}
      actions={!customer.restrictedOn && <EditCustomer customer={customer} />}
    >
      <Facts
        of={[
          [t('common.balance'), <Balance key="balance" id={customer.id} />],
          [
            customer.kind === 'person' ? t('customers.personalCode') : t('common.registryCode'),
            customer.code,
          ],
          [t('common.vatNumber'), customer.vatNumber],
          [t('common.address'), postalText(customer.address)],
          [t('customers.email'), emailsText(customer)],
          [t('customers.invoicesGo'), DELIVERIES[customer.delivery ?? 'mail']],
          [t('common.language'), LANGUAGE_NAMES[customer.language]],
          [t('common.referenceNumber'), customer.referenceNumber],
          [
            t('customers.erasureBegan'),
            customer.restrictedOn && <To path="?tab=data">{dayText(customer.restrictedOn)}</To>,
          ],
        ]}
      />
    </Section>
  );
}

function Shown({ customer }: { customer: Customer }) {
  const { id } = customer;
  const [tab, setTab] = useInAddress<Tab>('tab', 'overview', Object.keys(TABS) as Tab[]);
  const contracts = useList('GET /contracts', { query: { customerId: id, limit: 20 } });
  return (
    <Page
      title={customer.erasedOn ? t('customers.erasedCustomer') : customer.name}
      lead={`${KINDS[customer.kind]} · ${t('customers.customerNumbered', { id })}`}
      back={BACK_TO_CUSTOMERS}
      actions={
        !customer.restrictedOn && (
          <Button component={Link} to={`/customers/new/contract?customerId=${id}`} variant="default">
            {t('customers.newContract')}
          </Button>
        )
      }
    >
      <ChoiceBar label={t('common.view')} choices={TABS} value={tab} onChange={setTab} />
      {tab === 'overview' && (
        <div className="columns">
          <Details customer={customer} />
          <Loaded query={contracts}>{(all) => <ContractCards contracts={all} />}</Loaded>
        </div>
      )}
      {tab === 'use' && (
        <Loaded query={contracts}>{(all) => <CustomerUse customer={customer} contracts={all} />}</Loaded>
      )}
      {tab === 'invoices' && <CustomerInvoices customerId={id} />}
      {tab === 'money' && <CustomerMoney customerId={id} />}
      {tab === 'history' && (
        <Loaded query={contracts}>{(all) => <CustomerHistory customerId={id} contracts={all} />}</Loaded>
      )}
      {tab === 'data' && <CustomerData customer={customer} />}
      {['overview', 'use', 'history'].includes(tab) && (
        <ShowMore list={contracts} label={t('customers.showMoreContracts')} />
      )}
    </Page>
  );
}

export default function CustomerPage() {
  const id = useParams().id!;
  return (
    <Loaded query={useGet('GET /customers/{id}', { params: { id } })}>
      {(customer) => <Shown key={id} customer={customer} />}
    </Loaded>
  );
}
