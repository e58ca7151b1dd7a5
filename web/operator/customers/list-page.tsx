import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { Plus, Search } from 'lucide-react';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { call } from '../../api/client.ts';
import { useList } from '../../api/queries.ts';
import type { Address } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { ChoiceBar, useInAddress } from '../../kit/choice-bar.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Page, To } from '../../kit/page.tsx';
import type { Column } from '../../kit/rows.tsx';
import { PagedRows, Rows } from '../../kit/rows.tsx';
import { Waiting } from '../../kit/states.tsx';
import { addressText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { rich } from '../../words/rich.tsx';
import { MAX_QUERY_LENGTH, noHitsText, useHits } from '../search/hits.tsx';
import { BuildingList } from './buildings/building-list.tsx';
import type { CustomerBody } from './customer-form.tsx';
import { CustomerFields, NEW_CUSTOMER } from './customer-form.tsx';
import { COMMODITIES, METERINGS, fuseText } from './words.ts';

const PAGE = 50;
const TABS = {
  customers: t('common.customers'),
  points: t('common.meteringPoints'),
  buildings: t('customers.buildings'),
};

const CUSTOMER_COLUMNS: Column<{ id: string; name: string; code: string; address: Address }>[] = [
  { title: t('common.name'), cell: ({ id, name }) => <To path={`/customers/${id}`}>{name}</To> },
  { title: t('common.address'), cell: ({ address }) => addressText(address) },
  { title: t('customers.code'), cell: ({ code }) => code },
  { title: t('customers.customerNumber'), cell: ({ id }) => id },
];

const POINT_COLUMNS: Column<{ eic: string; address: Address }>[] = [
  {
    title: t('common.address'),
    cell: ({ eic, address }) => <To path={`/points/${eic}`}>{addressText(address)}</To>,
  },
  { title: t('common.eic'), cell: ({ eic }) => eic },
];

function NoneYet() {
  const isAdmin = useSession().user?.role === 'admin';
  if (!isAdmin) return t('customers.noneYetAskAdmin');
  const link = <To path="/setup?step=customers">{t('customers.bringThemAllFromSpreadsheet')}</To>;
  return rich('customers.noneYet', { link });
}

function AllCustomers() {
  const list = useList('GET /customers', { query: { limit: PAGE } });
  return <PagedRows list={list} label={TABS.customers} columns={CUSTOMER_COLUMNS} empty={<NoneYet />} />;
}

function AllPoints() {
  return (
    <PagedRows
      list={useList('GET /metering-points', { query: { limit: PAGE } })}
      label={TABS.points}
      keyOf={({ eic }) => eic}
      columns={[
        ...POINT_COLUMNS,
        { title: t('common.metering'), cell: ({ metering }) => METERINGS[metering] },
        {
          title: t('customers.connection'),
          cell: (point) => fuseText(point) ?? COMMODITIES[point.commodity],
        },
      ]}
      empty={<NoneYet />}
    />
  );
}

function Found({ text, kind }: { text: string; kind: 'customer' | 'point' }) {
  const found = useHits(text, kind, PAGE);
  if (found.isWaiting) return <Waiting />;
  const common = { label: t('common.found'), empty: noHitsText(found) };
  return (
    <>
      {kind === 'customer' ? (
        <Rows {...common} rows={found.hits.filter((hit) => hit.kind === kind)} columns={CUSTOMER_COLUMNS} />
      ) : (
        <Rows
          {...common}
          rows={found.hits.flatMap((hit) => (hit.kind === kind ? { ...hit, eic: hit.id } : []))}
          columns={[...POINT_COLUMNS, { title: t('common.customer'), cell: (hit) => hit.customerName }]}
        />
      )}
      {found.isCut && (
        <Text size="sm" c="dimmed" ta="center">
          {t('customers.thereMayBeMore')}
        </Text>
      )}
    </>
  );
}

function CustomerAlone() {
  const navigate = useNavigate();
  return (
    <FormDialog
      title={t('customers.customerWithoutContract')}
      label={t('customers.withNoContract')}
      size="lg"
      initial={NEW_CUSTOMER}
      send={(body: CustomerBody, id) => call('PUT /customers/{id}', { params: { id }, body })}
      onDone={({ id }) => void navigate(`/customers/${id}`)}
    >
      <CustomerFields />
    </FormDialog>
  );
}

export default function ListPage() {
  const [tab, setTab] = useInAddress('tab', 'customers', ['customers', 'points', 'buildings']);
  const [text, setText] = useState('');
  const all = tab === 'customers' ? <AllCustomers /> : <AllPoints />;
  return (
    <Page
      title={TABS.customers}
      actions={
        <>
          <CustomerAlone />
          <Button component={Link} to="/customers/new/contract" leftSection={<Plus size={16} />}>
            {t('customers.newCustomer')}
          </Button>
        </>
      }
    >
      <Group justify="space-between" gap="sm" mih={36}>
        <ChoiceBar label={t('customers.list')} choices={TABS} value={tab} onChange={setTab} />
        {tab !== 'buildings' && (
          <TextInput
            type="search"
            flex="0 1 22rem"
            aria-label={t('customers.searchList')}
            placeholder={tab === 'points' ? t('common.addressOrEic') : t('common.nameCodeOrAddress')}
            leftSection={<Search size={15} />}
            maxLength={MAX_QUERY_LENGTH}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        )}
      </Group>
      {tab === 'buildings' ? (
        <BuildingList />
      ) : (
        <Stack className="card" gap="xs">
          {text.trim() ? <Found text={text} kind={tab === 'points' ? 'point' : 'customer'} /> : all}
        </Stack>
      )}
    </Page>
  );
}
