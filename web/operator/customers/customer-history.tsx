import { Text } from '@mantine/core';
import { useList } from '../../api/queries.ts';
import type { Contract, Notification } from '../../api/schema.d.ts';
import type { Tone } from '../../kit/page.tsx';
import { Section, Status, To } from '../../kit/page.tsx';
import { PagedRows, Rows } from '../../kit/rows.tsx';
import { capitalized, dayText, instantText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { PointLink } from '../search/pickers.tsx';
import { usePackageName } from './contracts/packages.tsx';
import { Reductions } from './points/reductions.tsx';
import { DELIVERIES, ENDINGS } from './words.ts';

function changesOf(contract: Contract, nameOf: (id: string) => string) {
  const { firstDay, lastDay, ending, packageChanges = [], meteringPointEic: eic } = contract;
  const ends = t('customers.contractLastDay');
  return [
    { day: firstDay, text: t('customers.contractStarts', { name: nameOf(contract.package) }) },
    ...packageChanges
      .filter((change) => change.firstDay <= (lastDay ?? change.firstDay))
      .map(({ firstDay: day, package: id, fee, forced }) => ({
        day,
        text: [
          t('customers.newPackage', { name: nameOf(id) }),
          forced && t('customers.operatorDoing'),
          fee && t('customers.fee', { fee: fee.eur }),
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
  due: ['info', t('common.beingSent')],
  'to-print': ['warning', t('customers.toBePrinted')],
  sent: ['good', t('customers.sent')],
  withheld: ['quiet', t('customers.notSentInSandbox')],
  failed: ['bad', t('customers.notDelivered')],
};

function Subject({ notification: { wording, invoiceNumber } }: { notification: Notification }) {
  if (wording)
    return (
      <details className="more-fields">
        <summary>{capitalized(wording.subject)}</summary>
        <Text size="sm" my="xs" maw="36rem" style={{ whiteSpace: 'pre-line' }}>
          {wording.text}
        </Text>
      </details>
    );
  if (!invoiceNumber) return t('common.aNotice');
  return (
    <To path={`/invoices/${invoiceNumber}`}>{t('common.invoiceNumbered', { number: invoiceNumber })}</To>
  );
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
  const title = t('customers.noticesSent');
  const list = useList('GET /notifications', { query: { customerId, limit: 500 } });
  const timeOf = ({ sentAt }: Notification) => (sentAt ? Date.parse(sentAt) : Number.MAX_SAFE_INTEGER);
  const latestFirst = list.data?.toSorted((one, other) => timeOf(other) - timeOf(one));
  return (
    <Section title={title}>
      <PagedRows<Notification>
        list={{ ...list, data: latestFirst } as typeof list}
        label={title}
        columns={[
          { title: t('common.notice'), cell: (one) => <Subject notification={one} /> },
          { title: t('common.whenHappened'), cell: ({ sentAt }) => sentAt && instantText(sentAt) },
          { title: t('customers.to'), cell: (one) => <Recipients {...one} /> },
          {
            title: t('common.state'),
            cell: ({ status, cancelled }) => (
              <Status tone={STATES[status][0]}>
                {cancelled ? t('customers.notSentAsCancelled') : STATES[status][1]}
              </Status>
            ),
          },
        ]}
        empty={t('customers.nothingSentCustomerYet')}
      />
    </Section>
  );
}

export function CustomerHistory({ customerId, contracts }: { customerId: string; contracts: Contract[] }) {
  const nameOf = usePackageName();
  const title = t('customers.contractChanges');
  const changes = contracts.flatMap((contract) => changesOf(contract, nameOf));
  return (
    <>
      <Section title={title}>
        <Rows
          rows={changes.toSorted((one, other) => one.day.localeCompare(other.day)).toReversed()}
          label={title}
          columns={[
            { title: t('common.day'), cell: ({ day }) => dayText(day) },
            { title: t('customers.what'), cell: ({ text }) => text },
            { title: t('common.point'), cell: ({ eic }) => <PointLink eic={eic} /> },
          ]}
          empty={t('customers.customerHasNoContractYet')}
        />
      </Section>
      {[...new Set(contracts.map(({ meteringPointEic }) => meteringPointEic))].map((eic) => (
        <Reductions key={eic} eic={eic} customerId={customerId} />
      ))}
      <Notices customerId={customerId} />
    </>
  );
}
