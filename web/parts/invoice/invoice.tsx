import './invoice.css';
import { Group, Stack, Text } from '@mantine/core';
import { ChevronRight } from 'lucide-react';
import { Fragment, useState } from 'react';
import type { Invoice, InvoiceLine } from '../../api/schema.d.ts';
import { Facts, Section, Status, Tile, To } from '../../kit/page.tsx';
import { addressText, dayText, eurosText, monthText, quantityText } from '../../words/format.ts';
import { inLanguage, t } from '../../words/language.ts';
import { InvoiceStatus } from './status.tsx';
import { Why, productText } from './why.tsx';

function Line({ invoice, line, index }: { invoice: Invoice; line: InvoiceLine; index: number }) {
  const [isOpen, setIsOpen] = useState(false);
  const { name, correction, data, interest } = line.grounds;
  return (
    <div>
      <button
        type="button"
        className="invoice-line"
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        <ChevronRight size={16} color="var(--accent)" />
        <Group component="span" gap={6}>
          {inLanguage(name)}
          {correction && <Status tone="info">{t('invoices.correction')}</Status>}
          {line.month !== invoice.month && <Status tone="quiet">{monthText(line.month)}</Status>}
          {data?.estimatedKwh && <Status tone="warning">{t('common.estimated')}</Status>}
        </Group>
        <Text span inherit c="dimmed" className="figure">
          {interest ? t('invoices.interestOnInvoice', { number: interest.invoice }) : productText(line)}
        </Text>
        <span className="figure">{eurosText(line.amount)}</span>
      </button>
      {isOpen && (
        <div className="invoice-why" role="group" aria-label={`${t('common.why')}: ${inLanguage(name)}`}>
          <Why invoice={invoice} index={index} />
        </div>
      )}
    </div>
  );
}

function pointHeading({ use }: Invoice, eic: string | undefined): [string, string?] {
  if (!eic) return [t('common.otherCharges')];
  const point = use.find((one) => one.eic === eic);
  if (!point) return [t('common.meteringPoint'), eic];
  return [
    addressText(point.address),
    [point.packageName, point.fuseA && quantityText(point.fuseA, 'A'), eic].filter(Boolean).join(' · '),
  ];
}

function Lines({ invoice }: { invoice: Invoice }) {
  const { lines, net, vatByRate, total } = invoice;
  const sums = [
    [t('invoices.withoutVat'), net],
    ...vatByRate.flatMap(({ percent, vat }) =>
      percent ? [[t('invoices.vatAtRate', { percent }), vat]] : [],
    ),
    [t('common.total'), total],
  ] as [string, string][];
  return (
    <Section title={t('invoices.lines')} lead={t('invoices.openLineSeeWhere')}>
      {[...new Set(lines.map(({ meteringPointEic }) => meteringPointEic))].map((eic) => {
        const [place, about] = pointHeading(invoice, eic);
        return (
          <div key={eic ?? ''}>
            <Text size="sm" mb={6}>
              <b>{place}</b>{' '}
              <Text span inherit c="dimmed">
                {about}
              </Text>
            </Text>
            {lines.map(
              (line, index) =>
                line.meteringPointEic === eic && (
                  <Line key={index} invoice={invoice} line={line} index={index} />
                ),
            )}
          </div>
        );
      })}
      <dl className="invoice-sums">
        {sums.map(([label, amount]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd className="figure">{eurosText(amount)}</dd>
          </Fragment>
        ))}
      </dl>
    </Section>
  );
}

const linkTo = (number: string | undefined) => number && <To path={`/invoices/${number}`}>{number}</To>;

/** An invoice or a draft as any of its readers sees it. It links to other invoices at `/invoices/:number`. */
export function InvoiceView({ invoice }: { invoice: Invoice }) {
  const { buyer, seller, status, prepaid, earlierDebt, outstanding } = invoice;
  const left = outstanding.startsWith('-') ? t('invoices.notYetUsed') : t('invoices.leftToPay');
  return (
    <Stack>
      <div className="tiles">
        <Tile label={t('common.total')} value={eurosText(invoice.total)} note={monthText(invoice.month)} />
        {status === 'issued' && (
          <Tile
            label={left}
            value={eurosText(outstanding.replace('-', ''))}
            note={<InvoiceStatus invoice={invoice} />}
          />
        )}
        <Tile
          label={t('common.paymentDueOn')}
          value={dayText(invoice.dueOn)}
          note={t(status === 'issued' ? 'invoices.issuedOn' : 'invoices.draftedOn', {
            day: invoice.issuedOn,
          })}
        />
      </div>
      <Lines key={`${invoice.number} ${invoice.customerId} ${invoice.payer.id}`} invoice={invoice} />
      <Section title={t('invoices.partiesAndPayment')}>
        <Facts
          of={[
            [t('common.customer'), `${buyer.name}, ${addressText(buyer.address)}`],
            [t('invoices.paidBySeller'), seller?.name],
            [t('common.payee'), invoice.operator?.name],
            [t('invoices.bankAccount'), invoice.iban],
            [t('common.referenceNumber'), invoice.referenceNumber],
            [t('invoices.coveredByPrepayment'), prepaid && eurosText(prepaid)],
            [t('invoices.earlierDebtAtIssue'), earlierDebt && eurosText(earlierDebt)],
            [t('invoices.cancelsInvoice'), linkTo(invoice.cancels)],
            [t('invoices.cancelledBy'), linkTo(invoice.cancelledBy)],
          ]}
        />
      </Section>
    </Stack>
  );
}
