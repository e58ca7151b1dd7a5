import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { call } from '../../api/client.ts';
import type { MonthStanding } from '../../api/schema.d.ts';
import { FormDialog } from '../../kit/form/form.tsx';
import { Facts, Section, Status } from '../../kit/page.tsx';
import { durationText, quantityText } from '../../words/format.ts';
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
        {t('month.sendInPrices')}
      </Button>
    ) : (
      <FormDialog
        label={t('month.publishPrice')}
        button={{ variant: 'filled' }}
        title={t('month.generalServicePriceOf', { month })}
        lead={t('month.publishPriceLead')}
        send={() => call('POST /general-service-prices', { body: { month } })}
        sendLabel={t('common.publish')}
      />
    );
  const waiting = status === 'calculating' ? t('month.beingWorkedOut') : t('month.notPublished');
  return (
    <Section
      title={t('common.generalServicePrice')}
      lead={t('month.generalServiceLead')}
      actions={status === 'unpublished' && action}
    >
      <Facts
        of={[
          [
            t('common.exchangePrices'),
            <Status key="prices" tone={missingQuarters > 0 ? 'warning' : 'good'}>
              {missingQuarters > 0
                ? t('month.pricesMissingFor', { length: durationText(15 * missingQuarters) })
                : t('month.allThere')}
            </Status>,
          ],
          [
            t('month.priceWithoutVat'),
            centsPerKwh ? quantityText(centsPerKwh, 'c/kWh') : <Status tone="warning">{waiting}</Status>,
          ],
        ]}
      />
    </Section>
  );
}
