import { Text } from '@mantine/core';
import { useGet } from '../api/queries.ts';
import { Facts, Section } from '../kit/page.tsx';
import { Rows } from '../kit/rows.tsx';
import { Empty, Loaded } from '../kit/states.tsx';
import { monthText, quantityText } from '../words/format.ts';
import { t } from '../words/language.ts';

const GAS_QUALITY = t('common.gasQuality');

export const Metering = () => (
  <Loaded query={useGet('GET /public/metering', {})}>
    {({ nextReading, email, phone, gasQuality }) => (
      <div className="columns">
        <Section title={t('public.sendingReading')}>
          {nextReading ? (
            <Text size="sm">
              {t('public.whenToSendReading', { day: nextReading.day, dueOn: nextReading.dueOn })}
            </Text>
          ) : (
            <Empty>{t('public.termsSetNoDay')}</Empty>
          )}
          <Facts
            of={[
              [t('public.inSelfService'), t('common.signInTitle')],
              [t('common.byMail'), email],
              [t('public.byPhone'), phone],
            ]}
          />
        </Section>
        {gasQuality.length > 0 && (
          <Section title={GAS_QUALITY}>
            <Rows
              label={GAS_QUALITY}
              rows={gasQuality}
              empty={null}
              columns={[
                { title: t('common.month'), cell: ({ month }) => monthText(month) },
                {
                  title: t('common.temperature'),
                  cell: ({ temperatureK }) => quantityText(temperatureK, 'K'),
                  isFigure: true,
                },
                {
                  title: t('common.grossCalorificValue'),
                  cell: (one) => quantityText(one.calorificValueKwhPerM3, 'kWh/m³'),
                  isFigure: true,
                },
              ]}
            />
          </Section>
        )}
      </div>
    )}
  </Loaded>
);
