import { urlOf } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import { useSession } from '../../api/session.ts';
import { SheetDownloads } from '../../kit/actions.tsx';
import { MonthStepper, useMonthInAddress } from '../../kit/choice-bar.tsx';
import { Section } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { TwoLines } from '../../parts/account/cells.tsx';
import { addMonths, daysOf } from '../../words/days.ts';
import { eurosText, monthText, numberText } from '../../words/format.ts';
import { language, t } from '../../words/language.ts';

function Vat({ month }: { month: string }) {
  const query = { firstMonth: month };
  return (
    <Section
      title={t('common.vat')}
      lead={t('money.invoicesIssuedMonth')}
      actions={
        <SheetDownloads
          urlFor={(format) => urlOf('GET /ledger/vat', { query: { ...query, format, headings: language } })}
        />
      }
    >
      <Loaded query={useGet('GET /ledger/vat', { query })}>
        {({ items }) => (
          <Rows
            label={t('money.vatByRate')}
            rows={items}
            empty={t('money.noInvoiceIssuedMonth')}
            columns={[
              { title: t('money.monthBilled'), cell: ({ billedMonth }) => monthText(billedMonth) },
              {
                title: t('money.rate'),
                cell: ({ vatPercent }) => (vatPercent ? `${numberText(vatPercent)}%` : t('money.untaxed')),
              },
              { title: t('common.net'), cell: ({ net }) => eurosText(net), isFigure: true },
              { title: t('common.vat'), cell: ({ vat }) => eurosText(vat), isFigure: true },
              { title: t('common.total'), cell: ({ total }) => eurosText(total), isFigure: true },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}

type Format = 'xlsx' | 'csv';

function Files({ month }: { month: string }) {
  const [day = ''] = [daysOf(month).lastDay, useSession().today].toSorted();
  const journal = (by: 'day' | 'entry') => (format: Format) =>
    urlOf('GET /ledger/journal', { query: { month, by, language, format, headings: language } });
  const files = [
    {
      name: t('money.journalByDay'),
      about: t('money.summedEntriesForAccountingProgram'),
      urlFor: journal('day'),
    },
    {
      name: t('money.journalByEntry'),
      about: t('money.eachInvoicePaymentItself'),
      urlFor: journal('entry'),
    },
    {
      name: t('money.balancesByAge'),
      about: t('money.byCustomerAsOf', { day }),
      urlFor: (format: Format) => urlOf('GET /ledger/ageing', { query: { day, format, headings: language } }),
    },
  ];
  return (
    <Section title={t('money.monthFiles')} lead={t('money.monthFilesLead')}>
      <Rows
        label={t('common.files')}
        rows={files}
        empty={null}
        columns={[
          {
            title: t('common.report'),
            cell: ({ name, about }) => <TwoLines under={about}>{name}</TwoLines>,
          },
          {
            cell: ({ urlFor }) => (
              <div style={{ width: 'max-content', marginLeft: 'auto' }}>
                <SheetDownloads urlFor={urlFor} />
              </div>
            ),
          },
        ]}
      />
    </Section>
  );
}

export function Accounting() {
  const [month, setMonth] = useMonthInAddress(addMonths(useSession().today, -1));
  return (
    <>
      <MonthStepper value={month} onChange={setMonth} />
      <Vat month={month} />
      <Files month={month} />
    </>
  );
}
