import { Button } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { useGet, useList } from '../../api/queries.ts';
import type { Customer } from '../../api/schema.d.ts';
import { ChoiceBar, useInAddress } from '../../kit/choice-bar.tsx';
import { Facts, Page, Section, To } from '../../kit/page.tsx';
import { ShowMore } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { isNegative, isPositive, negated } from '../../parts/account/sums.ts';
import { dayText, emailsText, eurosText, postalText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { CustomerMoney } from '../money/customer-money.tsx';
import { ContractCards } from './contracts/contract-card.tsx';
import { CustomerData } from './customer-data.tsx';
import { EditCustomer } from './customer-form.tsx';
import { CustomerHistory } from './customer-history.tsx';
import { CustomerInvoices } from './customer-invoices.tsx';
import { CustomerUse } from './customer-use.tsx';
import { BACK_TO_CUSTOMERS, DELIVERIES, KINDS, LANGUAGES } from './words.ts';

const TABS = {
  overview: t('Ülevaade', 'Overview'),
  use: t('Tarbimine', 'Use'),
  invoices: t('Arved', 'Invoices'),
  money: t('Saldo ja maksed', 'Balance and payments'),
  history: t('Ajalugu', 'History'),
  data: t('Isikuandmed', 'Personal data'),
};
type Tab = keyof typeof TABS;

function Balance({ id }: { id: string }) {
  const { data: account } = useGet('GET /customers/{id}/account', { params: { id } });
  if (!account) return '…';
  const { balance, overdue } = account;
  const owed = isNegative(balance)
    ? `${t('Ettemaks', 'Prepaid')} ${eurosText(negated(balance))}`
    : `${t('Tasuda', 'To pay')} ${eurosText(balance)}`;
  return (
    <To path="?tab=money">
      {isPositive(balance) || isNegative(balance) ? owed : t('Võlga pole', 'Nothing owed')}
      {isPositive(overdue) && `, ${t('üle tähtaja', 'overdue')} ${eurosText(overdue)}`}
    </To>
  );
}

function Details({ customer }: { customer: Customer }) {
  return (
    <Section
      title={t('Kliendi andmed', 'Details')}
      actions={!customer.restrictedOn && <EditCustomer customer={customer} />}
    >
      <Facts
        of={[
          [t('Saldo', 'Balance'), <Balance key="balance" id={customer.id} />],
          [
            customer.kind === 'person' ? t('Isikukood', 'Personal code') : t('Registrikood', 'Registry code'),
            customer.code,
          ],
          [t('KMKR number', 'VAT number'), customer.vatNumber],
          [t('Aadress', 'Address'), postalText(customer.address)],
          [t('E-post', 'Email'), emailsText(customer)],
          [t('Arved saadetakse', 'Invoices go'), DELIVERIES[customer.delivery ?? 'mail']],
          [t('Keel', 'Language'), LANGUAGES[customer.language]],
          [t('Viitenumber', 'Reference number'), customer.referenceNumber],
          [
            t('Kustutamine algas', 'Erasure began'),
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
      title={customer.erasedOn ? t('Kustutatud klient', 'An erased customer') : customer.name}
      lead={`${KINDS[customer.kind]} · ${t('kliendinumber', 'customer number')} ${id}`}
      back={BACK_TO_CUSTOMERS}
      actions={
        !customer.restrictedOn && (
          <Button component={Link} to={`/customers/new/contract?customerId=${id}`} variant="default">
            {t('Uus leping', 'New contract')}
          </Button>
        )
      }
    >
      <ChoiceBar label={t('Vaade', 'View')} choices={TABS} value={tab} onChange={setTab} />
      {tab === 'overview' && (
        <div className="columns">
          <Details customer={customer} />
          <Loaded query={contracts}>{(all) => <ContractCards contracts={all} />}</Loaded>
        </div>
      )}
      {tab === 'use' && <Loaded query={contracts}>{(all) => <CustomerUse contracts={all} />}</Loaded>}
      {tab === 'invoices' && <CustomerInvoices customerId={id} />}
      {tab === 'money' && <CustomerMoney customerId={id} />}
      {tab === 'history' && (
        <Loaded query={contracts}>{(all) => <CustomerHistory customerId={id} contracts={all} />}</Loaded>
      )}
      {tab === 'data' && <CustomerData customer={customer} />}
      {['overview', 'use', 'history'].includes(tab) && (
        <ShowMore list={contracts} label={t('Näita veel lepinguid', 'Show more contracts')} />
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
