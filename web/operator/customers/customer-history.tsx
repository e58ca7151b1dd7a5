import { Text } from '@mantine/core';
import { useList } from '../../api/queries.ts';
import type { Contract, Notification } from '../../api/schema.d.ts';
import type { Tone } from '../../kit/page.tsx';
import { Section, Status, To } from '../../kit/page.tsx';
import { PagedRows, Rows } from '../../kit/rows.tsx';
import { dayText, eurosText, instantText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { PointLink } from '../search/pickers.tsx';
import { usePackageName } from './contracts/packages.tsx';
import { Reductions } from './points/reductions.tsx';
import { DELIVERIES, ENDINGS } from './words.ts';

function changesOf(contract: Contract, nameOf: (id: string) => string) {
  const { firstDay, lastDay, ending, packageChanges = [], meteringPointEic: eic } = contract;
  const ends = t('Lepingu viimane päev', "The contract's last day");
  return [
    { day: firstDay, text: `${t('Lepingu algus', 'The contract starts')}: ${nameOf(contract.package)}` },
    ...packageChanges
      .filter((change) => change.firstDay <= (lastDay ?? change.firstDay))
      .map(({ firstDay: day, package: id, fee, forced }) => ({
        day,
        text: [
          `${t('Uus pakett', 'New package')}: ${nameOf(id)}`,
          forced && t('võrguettevõtja algatusel', "the operator's doing"),
          fee && `${t('tasu', 'fee')} ${eurosText(fee.eur)}`,
        ]
          .filter(Boolean)
          .join(', '),
      })),
    ...(ending
      ? [{ day: ending.givenOn, text: [ENDINGS[ending.reason], ending.note].filter(Boolean).join(': ') }]
      : []),
    ...(lastDay ? [{ day: lastDay, text: ends }] : []),
  ].map((change) => ({ ...change, eic }));
}

const STATES: Record<Notification['status'], [Tone, string]> = {
  due: ['info', t('Saatmisel', 'Being sent')],
  'to-print': ['warning', t('Ootab printimist', 'To be printed')],
  sent: ['good', t('Saadetud', 'Sent')],
  withheld: ['quiet', t('Proovikeskkonnas ei saadeta', 'Not sent in a sandbox')],
  failed: ['bad', t('Ei jõudnud kohale', 'Not delivered')],
};

function Subject({ notification: { wording, invoiceNumber } }: { notification: Notification }) {
  if (wording)
    return (
      <details className="more-fields">
        <summary>{wording.subject.replace(/^./, (first) => first.toUpperCase())}</summary>
        <Text size="sm" my="xs" maw="36rem" style={{ whiteSpace: 'pre-line' }}>
          {wording.text}
        </Text>
      </details>
    );
  if (!invoiceNumber) return t('Teade', 'A notice');
  return <To path={`/invoices/${invoiceNumber}`}>{`${t('Arve', 'Invoice')} ${invoiceNumber}`}</To>;
}

/** Each address has its own state where they do not all have that of the whole. */
function Recipients({ to, channel, status, recipients }: Notification) {
  const whole = to ?? (channel && DELIVERIES[channel]);
  if (!recipients) return whole;
  return (
    <>
      {channel !== 'mail' && whole}
      {recipients.map((one) => (
        <div key={one.to}>
          {one.to}{' '}
          {recipients.some((other) => other.status !== status) && (
            <Status tone={STATES[one.status][0]}>{STATES[one.status][1]}</Status>
          )}
        </div>
      ))}
    </>
  );
}

function Notices({ customerId }: { customerId: string }) {
  const title = t('Saadetud teated', 'Notices sent');
  const list = useList('GET /notifications', { query: { customerId, limit: 500 } });
  const timeOf = ({ sentAt }: Notification) => (sentAt ? Date.parse(sentAt) : Number.MAX_SAFE_INTEGER);
  const latestFirst = list.data?.toSorted((one, other) => timeOf(other) - timeOf(one));
  return (
    <Section title={title}>
      <PagedRows<Notification>
        list={{ ...list, data: latestFirst } as typeof list}
        label={title}
        columns={[
          { title: t('Teade', 'Notice'), cell: (one) => <Subject notification={one} /> },
          { title: t('Aeg', 'When'), cell: ({ sentAt }) => sentAt && instantText(sentAt) },
          { title: t('Kuhu', 'To'), cell: (one) => <Recipients {...one} /> },
          {
            title: t('Seis', 'State'),
            cell: ({ status }) => <Status tone={STATES[status][0]}>{STATES[status][1]}</Status>,
          },
        ]}
        empty={t('Kliendile pole veel midagi saadetud.', 'Nothing has been sent to the customer yet.')}
      />
    </Section>
  );
}

export function CustomerHistory({ customerId, contracts }: { customerId: string; contracts: Contract[] }) {
  const nameOf = usePackageName();
  const title = t('Lepingute muudatused', 'Contract changes');
  const changes = contracts.flatMap((contract) => changesOf(contract, nameOf));
  return (
    <>
      <Section title={title}>
        <Rows
          rows={changes.toSorted((one, other) => one.day.localeCompare(other.day)).toReversed()}
          label={title}
          columns={[
            { title: t('Kuupäev', 'Day'), cell: ({ day }) => dayText(day) },
            { title: t('Sündmus', 'What'), cell: ({ text }) => text },
            { title: t('Mõõtepunkt', 'Point'), cell: ({ eic }) => <PointLink eic={eic} /> },
          ]}
          empty={t('Kliendil pole veel lepingut.', 'The customer has no contract yet.')}
        />
      </Section>
      {[...new Set(contracts.map(({ meteringPointEic }) => meteringPointEic))].map((eic) => (
        <Reductions key={eic} eic={eic} customerId={customerId} />
      ))}
      <Notices customerId={customerId} />
    </>
  );
}
