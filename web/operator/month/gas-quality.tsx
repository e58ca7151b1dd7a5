import { Decimal } from 'decimal.js';
import { call, urlOf } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { MonthStanding } from '../../api/schema.d.ts';
import { DownloadButton, useChange } from '../../kit/actions.tsx';
import { FileDrop } from '../../kit/file-drop.tsx';
import { DecimalField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Facts, Section } from '../../kit/page.tsx';
import { ProblemAlert } from '../../kit/states.tsx';
import { monthText, quantityText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { useTerms } from '../terms.ts';

const ZERO_CELSIUS = '273.15';
const CENTS = t('s/kWh', 'c/kWh');
const SALE_PRICE = t('Meie gaasi müügihind', 'The price of our own gas');

function Certificate({ month }: { month: string }) {
  const params = { month };
  const { hasCertificate } = useGet('GET /gas-quality/{month}', { params }).data ?? {};
  const upload = useChange((body: File) => call('PUT /gas-quality/{month}/certificate', { params, body }));
  const label = t('Kvaliteeditunnistus', 'The certificate of quality');
  return (
    <>
      {hasCertificate && (
        <div>
          <DownloadButton href={urlOf('GET /gas-quality/{month}/certificate', { params })}>
            {label}
          </DownloadButton>
        </div>
      )}
      <FileDrop
        label={hasCertificate ? t('Asenda tunnistus', 'Replace the certificate') : label}
        hint={t(
          'PDF läheb arvega neile, kes seda soovivad.',
          'The PDF goes with the invoices of those who want it.',
        )}
        isBusy={upload.isPending}
        onFile={upload.mutate}
      />
      {upload.error && <ProblemAlert error={upload.error} />}
    </>
  );
}

export function GasQuality({ month, quality }: { month: string } & NonNullable<MonthStanding['gas']>) {
  const { gasSale, gasCertificate } = useTerms().clauses;
  const celsius = quality && new Decimal(quality.temperatureK).minus(ZERO_CELSIUS).toFixed();
  const send = ({ temperatureK, ...rest }: NonNullable<typeof quality>) =>
    call('PUT /gas-quality/{month}', {
      params: { month },
      body: { ...rest, temperatureK: new Decimal(temperatureK).plus(ZERO_CELSIUS).toFixed() },
    });
  return (
    <Section
      title={t('Gaasi kvaliteet', 'Gas quality')}
      lead={t('Ilma selleta ei saa gaasi eest arvet teha.', 'Gas cannot be billed without it.')}
      actions={
        <FormDialog
          label={quality ? t('Paranda', 'Correct it') : t('Sisesta gaasi kvaliteet', 'Enter the gas quality')}
          button={{ variant: quality ? 'default' : 'filled' }}
          title={`${t('Gaasi kvaliteet', 'Gas quality')}: ${monthText(month)}`}
          initial={{ ...quality, temperatureK: celsius }}
          send={send}
        >
          <DecimalField
            name="temperatureK"
            label={t('Gaasi temperatuur', 'Gas temperature')}
            unit="°C"
            inputMode="text"
            required
          />
          <DecimalField
            name="calorificValueKwhPerM3"
            label={t('Ülemine kütteväärtus', 'Gross calorific value')}
            unit="kWh/m³"
            required
          />
          {gasSale && (
            <DecimalField
              name="salePriceCentsPerKwh"
              label={SALE_PRICE}
              description={t(
                'Käibemaksuta. Ainult siis, kui müüte ise gaasi.',
                'Without VAT. Only if you sell gas yourselves.',
              )}
              unit={CENTS}
            />
          )}
        </FormDialog>
      }
    >
      {quality && celsius && (
        <Facts
          of={[
            [t('Temperatuur', 'Temperature'), quantityText(celsius, '°C')],
            [t('Kütteväärtus', 'Calorific value'), quantityText(quality.calorificValueKwhPerM3, 'kWh/m³')],
            [SALE_PRICE, quality.salePriceCentsPerKwh && quantityText(quality.salePriceCentsPerKwh, CENTS)],
          ]}
        />
      )}
      {quality && gasCertificate && <Certificate month={month} />}
    </Section>
  );
}
