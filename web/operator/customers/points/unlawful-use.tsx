import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import type { MeteringPoint, UnlawfulUse } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { ChoiceField, DayField, DecimalField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { PreviewedDialog } from '../../../kit/form/previewed.tsx';
import { Facts, Section } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { IN_ROW, TwoLines } from '../../../parts/account/cells.tsx';
import { eurosText, periodText, quantityText } from '../../../words/format.ts';
import { inLanguage, t } from '../../../words/language.ts';
import { CustomerField, CustomerLink } from '../../search/pickers.tsx';
import { useTerms } from '../../terms.ts';
import { unitOf } from '../words.ts';

type Fields = Body<'PUT /unlawful-uses/{id}'>;

const TITLE = t('common.unlawfulUse');
const ASSESSED = t('customers.useAssessed');
const TOTAL = t('customers.inAllWithoutVat');

const METHODS: Record<UnlawfulUse['method'], string> = {
  load: t('customers.byLoad'),
  conductor: t('customers.byConductorPastMeter'),
  metered: t('customers.byMeterWithNoContract'),
  quantity: t('customers.byQuantityThatWasFound'),
};

const Outcome = ({ of }: { of: UnlawfulUse }) => (
  <Facts
    of={[
      [t('customers.days'), periodText(of)],
      [ASSESSED, quantityText(of.assessed, of.unit)],
      [t('customers.billedAlready'), quantityText(of.deducted, of.unit)],
      ...of.parts.map(({ name, amount }): [string, string] => [inLanguage(name), eurosText(amount)]),
      [TOTAL, <b key="total">{eurosText(of.amount)}</b>],
    ]}
  />
);

function MethodFields({ method, point }: { method: unknown; point: MeteringPoint }) {
  if (method === 'quantity')
    return <DecimalField name="quantity" label={t('common.quantity')} unit={unitOf(point)} required />;
  return (
    <div className="fields">
      {method === 'load' && (
        <>
          <DecimalField
            name="load"
            label={t('customers.devicesLoad')}
            description={t('customers.ifBlankAllConnection')}
            unit={point.commodity === 'gas' ? 'm³/h' : 'kW'}
          />
          <DecimalField name="hoursPerDay" label={t('customers.hoursOfUsePerDay')} required />
        </>
      )}
      {method === 'conductor' && (
        <>
          <DecimalField name="squareMm" label={t('customers.crossSection')} unit="mm²" required />
          <ChoiceField name="phases" label={t('customers.phases')} choices={{ 1: '1', 3: '3' }} required />
        </>
      )}
    </div>
  );
}

function NewClaim({ point }: { point: MeteringPoint }) {
  const { conductor: _, ...forGas } = METHODS;
  const packages = useList('GET /packages', { query: { meteringPoint: point.eic } }).data ?? [];
  const isSold = useTerms().clauses.generalService !== undefined;
  function send(values: Fields, id: string, dryRun?: 'true') {
    // A choice comes as text.
    const phases = values.method === 'conductor' && {
      phases: String(values.phases) === '1' ? (1 as const) : (3 as const),
    };
    const body = { ...values, ...phases, meteringPointEic: point.eic } as Fields;
    return call('PUT /unlawful-uses/{id}', { params: { id }, query: { dryRun }, body });
  }
  return (
    <PreviewedDialog
      title={t('customers.workOutClaim')}
      lead={t('customers.billedAlreadyTakenOff')}
      initial={{ method: 'load', hoursPerDay: '24', lastDay: useSession().today }}
      send={send}
      preview={(claim) => <Outcome of={claim} />}
      sendLabel={t('customers.chargeIt')}
      done={t('customers.claimWaitsForNextInvoice')}
    >
      {(current) => (
        <>
          <CustomerField name="customerId" label={t('customers.whoUsedIt')} required />
          <div className="fields">
            <DayField
              name="firstDay"
              label={t('customers.itsStartOrLastCheck')}
              description={t('customers.ifBlankContractStart')}
            />
            <DayField name="lastDay" label={t('customers.foundOn')} required />
          </div>
          <ChoiceField
            name="method"
            label={t('customers.howToCalculate')}
            choices={point.commodity === 'gas' ? forGas : METHODS}
            required
          />
          <MethodFields method={current('method')} point={point} />
          <div className="fields">
            <DecimalField
              name="energyCentsPerKwh"
              label={t('customers.energyPrice')}
              description={isSold ? t('customers.ifBlankGeneralServicePrice') : undefined}
              unit="c/kWh"
              required={!isSold}
            />
            <ChoiceField
              name="package"
              label={t('common.package')}
              description={t('customers.ifBlankByUserContract')}
              choices={Object.fromEntries(
                packages.filter(({ isOffered }) => isOffered).map(({ id, name }) => [id, name]),
              )}
            />
          </div>
        </>
      )}
    </PreviewedDialog>
  );
}

export function UnlawfulUses({ point }: { point: MeteringPoint }) {
  const withdraw = t('common.withdraw');
  return (
    <Section title={TITLE} actions={<NewClaim point={point} />}>
      <PagedRows
        label={TITLE}
        list={useList('GET /unlawful-uses', { query: { meteringPoint: point.eic, status: 'charged' } })}
        empty={t('customers.thereAreNoClaims')}
        columns={[
          {
            title: t('customers.whoUsedIt'),
            cell: (claim) => (
              <TwoLines under={periodText(claim)}>
                <CustomerLink id={claim.customerId} />
              </TwoLines>
            ),
          },
          { title: ASSESSED, cell: ({ assessed, unit }) => quantityText(assessed, unit), isFigure: true },
          { title: TOTAL, cell: ({ amount }) => eurosText(amount), isFigure: true },
          {
            cell: ({ id }) => (
              <FormDialog
                button={IN_ROW}
                title={withdraw}
                lead={t('customers.withdrawClaimLead')}
                send={() => call('DELETE /unlawful-uses/{id}', { params: { id } })}
                sendLabel={withdraw}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}
