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
  comparison: t('Sarnaste päevade järgi', 'By like days'),
  error: t('Arvesti vea järgi', "By the meter's error"),
  quantity: t('Kontrollarvesti järgi', 'By a control meter'),
  fuse: t('Peakaitsme järgi', 'By the fuse'),
};
const METERED = t('Arvesti näitas', 'The meter gave');
const CALCULATED = t('Arvutatud kogus', 'Calculated use');

const Outcome = ({ of }: { of: MeterFault }) => (
  <Facts
    of={[
      [t('Päevad', 'Days'), periodText(of)],
      [t('Võrreldud päevadega', 'Compared with'), of.comparedWith && periodText(of.comparedWith)],
      [METERED, quantityText(of.metered, of.unit)],
      [CALCULATED, quantityText(of.calculated, of.unit)],
    ]}
  />
);

function NewFault({ point }: { point: MeteringPoint }) {
  const { fuse: _, ...forGas } = METHODS;
  return (
    <PreviewedDialog
      title={t('Märgi arvesti rike', 'Record a faulty meter')}
      lead={t(
        'Arvesti andmed asendatakse nendel päevadel arvutatud kogusega. Vahe tuleb järgmisele arvele.',
        "The meter's values on those days are replaced with a calculated use. The difference goes on the next invoice.",
      )}
      initial={{ method: 'comparison' }}
      send={(body: Body<typeof PUT>, id, dryRun) =>
        call(PUT, { params: { eic: point.eic, id }, query: { dryRun }, body })
      }
      preview={(fault) => <Outcome of={fault} />}
      sendLabel={t('Asenda andmed', 'Replace the values')}
      done={t('Andmed on asendatud', 'The values are replaced')}
    >
      {(current) => (
        <>
          <div className="fields">
            <DayField
              name="firstDay"
              label={t('Rikke esimene päev', 'First faulty day')}
              description={t(
                'Tühjana nii kaugele, kui tingimused lubavad',
                'If blank, as far back as the terms allow',
              )}
            />
            <DayField name="lastDay" label={t('Rikke viimane päev', 'Last faulty day')} required />
            <DayField name="lastCheckOn" label={t('Eelmine kontroll', 'Last checked on')} />
          </div>
          <CheckField
            name="byIntent"
            label={t('Kliendi tahtlus või raske hooletus', "The customer's intent or gross negligence")}
          />
          <ChoiceField
            name="method"
            label={t('Kuidas arvutada', 'How to calculate')}
            choices={point.commodity === 'gas' ? forGas : METHODS}
            required
          />
          {current('method') === 'comparison' && (
            <div className="fields">
              <DayField
                name="likeDays.firstDay"
                label={t('Võrdle päevadega alates', 'Compare with the days from')}
                description={t('Tühjana tingimuste järgi', 'If blank, as the terms say')}
              />
              <DayField
                name="likeDays.lastDay"
                label={t('Võrdle päevadega kuni', 'Compare with the days to')}
              />
            </div>
          )}
          {current('method') === 'error' && (
            <DecimalField
              name="errorPercent"
              label={t('Arvesti viga', "The meter's error")}
              description={t('Miinusega, kui arvesti näitas vähem', 'With a minus, if it counted too little')}
              inputMode="text"
              unit="%"
              required
            />
          )}
          {current('method') === 'quantity' && (
            <DecimalField name="quantity" label={t('Kogus', 'Quantity')} unit={unitOf(point)} required />
          )}
          {current('method') === 'fuse' && (
            <DecimalField
              name="utilisation"
              label={t('Kasutustegur', 'Utilisation')}
              description={t(
                'Osa peakaitsme võimsusest, näiteks 0,1',
                "The share of the fuse's power, such as 0.1",
              )}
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
  const title = t('Arvesti rikked', 'Meter faults');
  const withdraw = t('Võta tagasi', 'Withdraw');
  return (
    <Section title={title} actions={<NewFault point={point} />}>
      <PagedRows
        label={title}
        list={useList('GET /metering-points/{eic}/meter-faults', { params: { eic } })}
        empty={t('Rikkeid pole märgitud.', 'None is recorded.')}
        columns={[
          { title: t('Päevad', 'Days'), cell: periodText },
          { title: t('Viis', 'Method'), cell: ({ method }) => METHODS[method] },
          { title: METERED, cell: ({ metered, unit }) => quantityText(metered, unit), isFigure: true },
          {
            title: CALCULATED,
            cell: ({ calculated, unit }) => quantityText(calculated, unit),
            isFigure: true,
          },
          {
            cell: ({ id, status }) =>
              status === 'withdrawn' ? (
                <Status tone="quiet">{t('Tagasi võetud', 'Withdrawn')}</Status>
              ) : (
                <FormDialog
                  button={IN_ROW}
                  title={withdraw}
                  lead={t('Arvesti enda andmed kehtivad jälle.', "The meter's own values count again.")}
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
