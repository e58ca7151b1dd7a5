import { Alert, List, Text } from '@mantine/core';
import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { Customer, Erasure, ErasureObstacle, KeptRecords } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { FormDialog } from '../../kit/form/form.tsx';
import { Section } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { DataExport } from '../../parts/data-export.tsx';
import { dayText, eurosText, monthText } from '../../words/format.ts';
import { inLanguage, t } from '../../words/language.ts';

const CAUSES: Record<ErasureObstacle['cause'], (subject: string) => string> = {
  contract: (id) => t(`Leping ${id} ei ole lõppenud.`, `Contract ${id} has not ended.`),
  building: (id) => t(`Klient esindab kortermaja ${id}.`, `The customer represents building ${id}.`),
  balance: (sum) => t(`Saldo on ${eurosText(sum)}.`, `The balance is ${eurosText(sum)}.`),
  unbilled: (month) =>
    t(
      `Midagi on veel arvele panemata (kõige varem: ${monthText(month)}).`,
      `Something is still to be billed, at the earliest for ${monthText(month)}.`,
    ),
  complaint: (id) => t(`Pöördumine ${id} on vastamata.`, `Complaint or dispute ${id} has not been answered.`),
  deposit: (id) => t(`Tagatisraha ${id} on tagastamata.`, `Deposit ${id} is held.`),
  refund: (id) => t(`Tagastus ${id} on maksmata.`, `Refund ${id} has not been paid.`),
  'connection-request': (id) => t(`Müüja taotlus ${id} on lahendamata.`, `A seller's request ${id} is open.`),
  referral: () =>
    t(
      'Edastatud võlg ei ole lõppenud ega tagasi võetud.',
      'A debt that was passed on has not ended, or been taken back.',
    ),
};

const IDENTITY = t('Nimi, kood, aadress ja viitenumber', 'Name, code, address and reference number');
const GOES: Record<Erasure['goesNow'][number], string> = {
  contacts: t(
    'E-posti aadress, sisselogimine ja nime järgi otsing',
    'Mail address, sign-in, and being found by name',
  ),
  letters: t('Saadetud kirjade sisu ja aadressid', 'The wording and addresses of letters sent'),
  notes: t(
    'Märkused, pöördumiste tekstid ja terviseandmed',
    'Notes, the texts of complaints, and what tells of health',
  ),
  'old-records': t(
    'Isikuandmed arvetel ja maksetel, mille säilitustähtaeg on möödas',
    'Personal data on invoices and payments that have had their time',
  ),
  identity: IDENTITY,
};
const KEPT: Record<KeptRecords['what'], string> = {
  identity: IDENTITY,
  invoices: t('Arved', 'Invoices'),
  bookings: t('Maksed ja muud kanded', 'Payments and other entries'),
  contracts: t('Lepingud', 'Contracts'),
  'print-files': t('Prindifailid', 'Print files'),
};

function Erase({ customer: { id, name } }: { customer: Customer }) {
  return (
    <FormDialog
      label={t('Kustuta andmed', 'Erase the data')}
      title={`${t('Andmete kustutamine', 'Erasing the data')}: ${name}`}
      lead={t(
        'Seda ei saa tagasi võtta. Kui klient soovib oma andmetest koopiat, laadige see enne alla.',
        'This cannot be undone. If the customer wants a copy of their data, download it first.',
      )}
      button={{ w: 'fit-content', color: 'red', variant: 'filled' }}
      isDangerous
      sendLabel={t('Kustuta jäädavalt', 'Erase for good')}
      done={t('Kustutamine algas', 'The erasure has begun')}
      send={() => call('POST /customers/{id}/erasure', { params: { id } })}
    />
  );
}

function Plan({ customer, erasure }: { customer: Customer; erasure: Erasure }) {
  const { status, requestedOn, obstacles, goesNow, kept } = erasure;
  const staying = t('Mis peab säilima', 'What must stay');
  return (
    <>
      {requestedOn && (
        <Text size="sm" role="status">
          {t(`Kustutamine algas ${dayText(requestedOn)}.`, `The erasure began on ${dayText(requestedOn)}.`)}
        </Text>
      )}
      {obstacles.length > 0 && (
        <Alert
          color="yellow"
          role="note"
          title={
            requestedOn
              ? t('Ülejäänu ootab', 'The rest waits')
              : t('Praegu ei saa kustutada', 'It cannot be erased yet')
          }
        >
          <List size="sm">
            {obstacles.map(({ cause, subject }) => (
              <List.Item key={cause + subject}>{CAUSES[cause](subject)}</List.Item>
            ))}
          </List>
        </Alert>
      )}
      {goesNow.length > 0 && (
        <>
          <Text fw={600}>{t('Mis kustub kohe', 'What goes at once')}</Text>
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
            title: t('Mis', 'What'),
            cell: ({ what, count }) => (what === 'identity' ? KEPT[what] : `${KEPT[what]} (${count})`),
          },
          { title: t('Kuni', 'Until'), cell: ({ until }) => dayText(until) },
          { title: t('Miks', 'Why'), cell: ({ why }) => inLanguage(why) },
        ]}
        empty={t('Midagi ei pea säilitama.', 'Nothing has to be kept.')}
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
    <Section
      title={t('Kustutamine', 'Erasure')}
      lead={t(
        'See, mida seadus käsib säilitada, kustub tähtaja möödudes ise. Varukoopiaid ja juba saadetud kirju see ei puuduta.',
        'What the law has you keep goes by itself when its time is up. Backups and mail already sent are beyond reach.',
      )}
    >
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
          title={t('Andmete koopia', 'A copy of the data')}
          lead={t(
            'Kõik, mis selle kliendi kohta on talletatud, ka töötajate märkused. Lugege need enne üleandmist läbi.',
            "All that is held on this customer, with staff's notes. Read those before you hand it over.",
          )}
        />
      )}
      {user?.role === 'admin' && <Erasing customer={customer} />}
    </>
  );
}
