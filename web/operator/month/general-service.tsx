import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { call } from '../../api/client.ts';
import type { MonthStanding } from '../../api/schema.d.ts';
import { FormDialog } from '../../kit/form/form.tsx';
import { Facts, Section, Status } from '../../kit/page.tsx';
import { durationText, monthText, quantityText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

export function GeneralService({
  month,
  service,
}: {
  month: string;
  service: NonNullable<MonthStanding['generalService']>;
}) {
  const { missingQuarters, status, centsPerKwh } = service;
  const action =
    missingQuarters > 0 ? (
      <Button component={Link} to="/files?tab=prices">
        {t('Laadi börsihinnad', 'Send in the prices')}
      </Button>
    ) : (
      <FormDialog
        label={t('Avalda hind', 'Publish the price')}
        button={{ variant: 'filled' }}
        title={`${t('Üldteenuse hind', 'The general-service price')}: ${monthText(month)}`}
        lead={t(
          'Hind kaalutakse börsihindadest klientide tarbimisega. Avaldatud hind on lõplik, seega laadige enne üles kõik kuu mõõteandmed.',
          "The exchange prices are weighted by the customers' use. A published price is final, so send in all of the month's meter data first.",
        )}
        send={() => call('POST /general-service-prices', { body: { month } })}
        sendLabel={t('Avalda', 'Publish')}
      />
    );
  const waiting =
    status === 'calculating' ? t('Arvutan…', 'Being worked out…') : t('Avaldamata', 'Not published');
  return (
    <Section
      title={t('Üldteenuse hind', 'The general-service price')}
      lead={t(
        'Ilma selleta ei saa arvet kliendid, kellel pole elektrimüüjat.',
        'Customers with no seller cannot be billed without it.',
      )}
      actions={status === 'unpublished' && action}
    >
      <Facts
        of={[
          [
            t('Börsihinnad', 'Exchange prices'),
            <Status key="prices" tone={missingQuarters > 0 ? 'warning' : 'good'}>
              {missingQuarters > 0
                ? `${durationText(15 * missingQuarters)} ${t('puudu', 'missing')}`
                : t('Kõik olemas', 'All there')}
            </Status>,
          ],
          [
            t('Hind käibemaksuta', 'Price without VAT'),
            centsPerKwh ? (
              quantityText(centsPerKwh, t('s/kWh', 'c/kWh'))
            ) : (
              <Status tone="warning">{waiting}</Status>
            ),
          ],
        ]}
      />
    </Section>
  );
}
