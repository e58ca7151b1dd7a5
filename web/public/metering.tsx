import { Text } from '@mantine/core';
import { useGet } from '../api/queries.ts';
import { Facts, Section } from '../kit/page.tsx';
import { Rows } from '../kit/rows.tsx';
import { Empty, Loaded } from '../kit/states.tsx';
import { dayText, monthText, quantityText } from '../words/format.ts';
import { t } from '../words/language.ts';

const GAS_QUALITY = t('Gaasi kvaliteet', 'Gas quality');

export const Metering = () => (
  <Loaded query={useGet('GET /public/metering', {})}>
    {({ nextReading, email, phone, gasQuality }) => (
      <div className="columns">
        <Section title={t('Näidu teatamine', 'Sending a reading')}>
          {nextReading ? (
            <Text size="sm">
              {t(
                `Kui arvesti ei ole kaugloetav, võtke näit ${dayText(nextReading.day)} lõpu seisuga ` +
                  `ja teatage see hiljemalt ${dayText(nextReading.dueOn)}.`,
                `If your meter is not read remotely, read it at the end of ${dayText(nextReading.day)}, ` +
                  `and send the reading by ${dayText(nextReading.dueOn)}.`,
              )}
            </Text>
          ) : (
            <Empty>
              {t('Tüüptingimused ei määra näidule tähtaega.', 'The terms set no day for sending a reading.')}
            </Empty>
          )}
          <Facts
            of={[
              [t('Iseteeninduses', 'In the self-service'), t('Logige sisse', 'Sign in')],
              [t('E-postiga', 'By mail'), email],
              [t('Telefonil', 'By phone'), phone],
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
                { title: t('Kuu', 'Month'), cell: ({ month }) => monthText(month) },
                {
                  title: t('Temperatuur', 'Temperature'),
                  cell: ({ temperatureK }) => quantityText(temperatureK, 'K'),
                  isFigure: true,
                },
                {
                  title: t('Ülemine kütteväärtus', 'Gross calorific value'),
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
