import { Decimal } from 'decimal.js';
import { call, urlOf } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { Opened } from '../../api/records.ts';
import { ifAny, recordAt } from '../../api/records.ts';
import type { MonthStanding } from '../../api/schema.d.ts';
import { DownloadButton, useChange } from '../../kit/actions.tsx';
import { FileDrop } from '../../kit/file-drop.tsx';
import { DecimalField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Facts, Section } from '../../kit/page.tsx';
import { ProblemAlert } from '../../kit/states.tsx';
import { quantityText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { useTerms } from '../terms.ts';

const ZERO_CELSIUS = '273.15';
const CENTS = 'c/kWh';
const SALE_PRICE = t('month.priceOfOurOwnGas');

function Certificate({ month }: { month: string }) {
  const params = { month };
  const { hasCertificate } = useGet('GET /gas-quality/{month}', { params }).data ?? {};
  const upload = useChange((body: File) => call('PUT /gas-quality/{month}/certificate', { params, body }));
  const label = t('month.certificateOfQuality');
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
        label={hasCertificate ? t('month.replaceCertificate') : label}
        hint={t('month.certificateHint')}
        isBusy={upload.isPending}
        onFile={upload.mutate}
      />
      {upload.error && <ProblemAlert error={upload.error} />}
    </>
  );
}

const celsiusOf = (kelvins: string) => new Decimal(kelvins).minus(ZERO_CELSIUS).toFixed();

export function GasQuality({ month, quality }: { month: string } & NonNullable<MonthStanding['gas']>) {
  const { gasSale, gasCertificate } = useTerms().clauses;
  const celsius = quality && celsiusOf(quality.temperatureK);
  const send = (
    { temperatureK, ...rest }: NonNullable<typeof quality>,
    _: string,
    { over }: Opened<unknown>,
  ) =>
    call('PUT /gas-quality/{month}', {
      params: { month },
      body: { ...rest, temperatureK: new Decimal(temperatureK).plus(ZERO_CELSIUS).toFixed() },
      over,
    });
  return (
    <Section
      title={t('common.gasQuality')}
      lead={t('month.gasQualityLead')}
      actions={
        <FormDialog
          label={quality ? t('month.correctIt') : t('month.enterGasQuality')}
          button={{ variant: quality ? 'default' : 'filled' }}
          title={t('month.gasQualityOf', { month })}
          edits={ifAny(quality, recordAt('GET /gas-quality/{month}', { params: { month } }))}
          initial={(known) => ({ ...known, month, temperatureK: known && celsiusOf(known.temperatureK) })}
          send={send}
        >
          <DecimalField
            name="temperatureK"
            label={t('month.gasTemperature')}
            unit="°C"
            inputMode="text"
            required
          />
          <DecimalField
            name="calorificValueKwhPerM3"
            label={t('common.grossCalorificValue')}
            unit="kWh/m³"
            required
          />
          {gasSale && (
            <DecimalField
              name="salePriceCentsPerKwh"
              label={SALE_PRICE}
              description={t('month.salePriceHint')}
              unit={CENTS}
            />
          )}
        </FormDialog>
      }
    >
      {quality && celsius && (
        <Facts
          of={[
            [t('common.temperature'), quantityText(celsius, '°C')],
            [t('month.calorificValue'), quantityText(quality.calorificValueKwhPerM3, 'kWh/m³')],
            [SALE_PRICE, quality.salePriceCentsPerKwh && quantityText(quality.salePriceCentsPerKwh, CENTS)],
          ]}
        />
      )}
      {quality && gasCertificate && <Certificate month={month} />}
    </Section>
  );
}
