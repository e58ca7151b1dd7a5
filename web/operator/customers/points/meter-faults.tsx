import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import type { MeterFault, MeteringPoint } from '../../../api/schema.d.ts';
import { CheckField, ChoiceField, DayField, DecimalField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { PreviewedDialog } from '../../../kit/form/previewed.tsx';
import { Facts, Section, Status } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { IN_ROW } from '../../../parts/account/cells.tsx';
import { periodText, quantityText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { unitOf } from '../words.ts';

const PUT = 'PUT /metering-points/{eic}/meter-faults/{id}';

const METHODS: Record<MeterFault['method'], string> = {
  comparison: t('customers.byLikeDays'),
  error: t('customers.byMeterError'),
  quantity: t('customers.byControlMeter'),
  fuse: t('customers.byFuse'),
};
const METERED = t('customers.meterGave');
const CALCULATED = t('customers.calculatedUse');

const Outcome = ({ of }: { of: MeterFault }) => (
  <Facts
    of={[
      [t('customers.days'), periodText(of)],
      [t('customers.comparedWith'), of.comparedWith && periodText(of.comparedWith)],
      [METERED, quantityText(of.metered, of.unit)],
      [CALCULATED, quantityText(of.calculated, of.unit)],
    ]}
  />
);

function NewFault({ point }: { point: MeteringPoint }) {
  const { fuse: _, ...forGas } = METHODS;
  return (
    <PreviewedDialog
      title={t('customers.recordFaultyMeter')}
      lead={t('customers.meterValuesDaysReplaced')}
      initial={{ method: 'comparison' }}
      send={(body: Body<typeof PUT>, id, dryRun) =>
        call(PUT, { params: { eic: point.eic, id }, query: { dryRun }, body })
      }
      preview={(fault) => <Outcome of={fault} />}
      sendLabel={t('customers.replaceValues')}
      done={t('customers.valuesAreReplaced')}
    >
      {(current) => (
        <>
          <div className="fields">
            <DayField
              name="firstDay"
              label={t('customers.firstFaultyDay')}
              description={t('customers.ifBlankFarBack')}
            />
            <DayField name="lastDay" label={t('customers.lastFaultyDay')} required />
            <DayField name="lastCheckOn" label={t('customers.lastCheckedOn')} />
          </div>
          <CheckField name="byIntent" label={t('customers.customerIntentOrGrossNegligence')} />
          <ChoiceField
            name="method"
            label={t('customers.howToCalculate')}
            choices={point.commodity === 'gas' ? forGas : METHODS}
            required
          />
          {current('method') === 'comparison' && (
            <div className="fields">
              <DayField
                name="likeDays.firstDay"
                label={t('customers.compareWithDaysFrom')}
                description={t('customers.ifBlankAsTermsSay')}
              />
              <DayField name="likeDays.lastDay" label={t('customers.compareWithDaysTo')} />
            </div>
          )}
          {current('method') === 'error' && (
            <DecimalField
              name="errorPercent"
              label={t('customers.meterError')}
              description={t('customers.meterErrorHint')}
              inputMode="text"
              unit="%"
              required
            />
          )}
          {current('method') === 'quantity' && (
            <DecimalField name="quantity" label={t('common.quantity')} unit={unitOf(point)} required />
          )}
          {current('method') === 'fuse' && (
            <DecimalField
              name="utilisation"
              label={t('customers.utilisation')}
              description={t('customers.utilisationHint')}
              required
            />
          )}
        </>
      )}
    </PreviewedDialog>
  );
}

export function MeterFaults({ point }: { point: MeteringPoint }) {
  const { eic } = point;
  const title = t('customers.meterFaults');
  const withdraw = t('common.withdraw');
  return (
    <Section title={title} actions={<NewFault point={point} />}>
      <PagedRows
        label={title}
        list={useList('GET /metering-points/{eic}/meter-faults', { params: { eic } })}
        empty={t('customers.noneIsRecorded')}
        columns={[
          { title: t('customers.days'), cell: periodText },
          { title: t('customers.method'), cell: ({ method }) => METHODS[method] },
          { title: METERED, cell: ({ metered, unit }) => quantityText(metered, unit), isFigure: true },
          {
            title: CALCULATED,
            cell: ({ calculated, unit }) => quantityText(calculated, unit),
            isFigure: true,
          },
          {
            cell: ({ id, status }) =>
              status === 'withdrawn' ? (
                <Status tone="quiet">{t('common.withdrawn')}</Status>
              ) : (
                <FormDialog
                  button={IN_ROW}
                  title={withdraw}
                  lead={t('customers.meterOwnValuesCountAgain')}
                  send={() =>
                    call('DELETE /metering-points/{eic}/meter-faults/{id}', { params: { eic, id } })
                  }
                  sendLabel={withdraw}
                />
              ),
          },
        ]}
      />
    </Section>
  );
}
