import { Alert, List, Text } from '@mantine/core';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { Customer, Erasure, KeptRecords } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { FormDialog } from '../../kit/form/form.tsx';
import { Section } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { DataExport } from '../../parts/data-export.tsx';
import { causesText, dayText } from '../../words/format.ts';
import { inLanguage, t } from '../../words/language.ts';

const IDENTITY = t('customers.nameCodeAddressReference');
const GOES: Record<Erasure['goesNow'][number], string> = {
  contacts: t('customers.erasedContacts'),
  letters: t('customers.erasedLetters'),
  notes: t('customers.erasedNotes'),
  'old-records': t('customers.erasedOldRecords'),
  identity: IDENTITY,
};
const KEPT: Record<KeptRecords['what'], string> = {
  identity: IDENTITY,
  invoices: t('common.invoices'),
  bookings: t('customers.paymentsAndOtherEntries'),
  contracts: t('customers.contracts'),
  'print-files': t('customers.printFiles'),
};

function Erase({ customer: { id, name } }: { customer: Customer }) {
  return (
    <FormDialog
      label={t('customers.eraseData')}
      title={t('customers.erasingData', { name })}
      lead={t('customers.thisCannotBeUndone')}
      button={{ w: 'fit-content', color: 'red', variant: 'filled' }}
      isDangerous
      sendLabel={t('customers.eraseForGood')}
      done={t('customers.erasureHasBegun')}
      send={() => call('POST /customers/{id}/erasure', { params: { id } })}
    />
  );
}

function Plan({ customer, erasure }: { customer: Customer; erasure: Erasure }) {
  const { status, requestedOn, obstacles, goesNow, kept } = erasure;
  const staying = t('customers.whatMustStay');
  return (
    <>
      {requestedOn && (
        <Text size="sm" role="status">
          {t('customers.erasureBeganOn', { requestedOn })}
        </Text>
      )}
      {obstacles.length > 0 && (
        <Alert
          color="yellow"
          role="note"
          title={requestedOn ? t('customers.restWaits') : t('customers.itCannotBeErasedYet')}
        >
          <List size="sm">
            {obstacles.map(({ detail }) => (
              <List.Item key={detail}>{causesText(detail)}</List.Item>
            ))}
          </List>
        </Alert>
      )}
      {goesNow.length > 0 && (
        <>
          <Text fw={600}>{t('customers.whatGoesAtOnce')}</Text>
          <List size="sm">
            {goesNow.map((what) => (
              <List.Item key={what}>{GOES[what]}</List.Item>
            ))}
          </List>
        </>
      )}
      <Text fw={600}>{staying}</Text>
      <Rows<KeptRecords>
        rows={kept}
        label={staying}
        columns={[
          {
            title: t('common.what'),
            cell: ({ what, count }) => (what === 'identity' ? KEPT[what] : `${KEPT[what]} (${count})`),
          },
          { title: t('customers.until'), cell: ({ until }) => dayText(until) },
          { title: t('common.why'), cell: ({ why }) => inLanguage(why) },
        ]}
        empty={t('customers.nothingHasToBeKept')}
      />
      {status === 'none' && obstacles.length === 0 && <Erase customer={customer} />}
    </>
  );
}

function Erasing({ customer }: { customer: Customer }) {
  const query = useGet(
    'GET /customers/{id}/erasure',
    { params: { id: customer.id } },
    { fresh: true, pollWhile: ({ status, obstacles }) => status === 'ordered' && obstacles.length === 0 },
  );
  return (
    <Section title={t('customers.erasure')} lead={t('customers.erasureLead')}>
      <Loaded query={query}>{(erasure) => <Plan customer={customer} erasure={erasure} />}</Loaded>
    </Section>
  );
}

export function CustomerData({ customer }: { customer: Customer }) {
  const { user } = useSession();
  return (
    <>
      {!customer.erasedOn && (
        <DataExport
          customerId={customer.id}
          title={t('customers.copyOfData')}
          lead={t('customers.copyOfDataLead')}
        />
      )}
      {user?.role === 'admin' && <Erasing customer={customer} />}
    </>
  );
}
