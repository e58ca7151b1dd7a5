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

const TITLE = t('Ebaseaduslik kasutamine', 'Unlawful use');
const ASSESSED = t('Määratud kogus', 'Use assessed');
const TOTAL = t('Kokku käibemaksuta', 'In all, without VAT');

const METHODS: Record<UnlawfulUse['method'], string> = {
  load: t('Võimsuse järgi', 'By the load'),
  conductor: t('Arvestist mööda mineva juhtme järgi', 'By a conductor past the meter'),
  metered: t('Arvesti järgi, lepinguta', 'By the meter, with no contract'),
  quantity: t('Tuvastatud koguse järgi', 'By a quantity that was found'),
};

const Outcome = ({ of }: { of: UnlawfulUse }) => (
  <Facts
    of={[
      [t('Päevad', 'Days'), periodText(of)],
      [ASSESSED, quantityText(of.assessed, of.unit)],
      [t('Juba arveldatud', 'Billed already'), quantityText(of.deducted, of.unit)],
      ...of.parts.map(({ name, amount }): [string, string] => [inLanguage(name), eurosText(amount)]),
      [TOTAL, <b key="total">{eurosText(of.amount)}</b>],
    ]}
  />
);

function MethodFields({ method, point }: { method: unknown; point: MeteringPoint }) {
  if (method === 'quantity')
    return <DecimalField name="quantity" label={t('Kogus', 'Quantity')} unit={unitOf(point)} required />;
  return (
    <div className="fields">
      {method === 'load' && (
        <>
          <DecimalField
            name="load"
            label={t('Seadmete võimsus', "The devices' load")}
            description={t('Tühjana kogu läbilaskevõime', 'If blank, all that the connection carries')}
            unit={point.commodity === 'gas' ? 'm³/h' : 'kW'}
          />
          <DecimalField
            name="hoursPerDay"
            label={t('Kasutustunde ööpäevas', 'Hours of use a day')}
            required
          />
        </>
      )}
      {method === 'conductor' && (
        <>
          <DecimalField name="squareMm" label={t('Juhtme ristlõige', 'Cross-section')} unit="mm²" required />
          <ChoiceField name="phases" label={t('Faase', 'Phases')} choices={{ 1: '1', 3: '3' }} required />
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
      title={t('Arvuta nõue', 'Work out a claim')}
      lead={t(
        'Kogusest arvatakse maha juba arveldatu ja ülejäänu hinnatakse iga kuu hindadega. Nõue läheb kliendi järgmisele arvele.',
        "What is billed already is taken off, and the rest is priced at each month's prices. The claim goes on the customer's next invoice.",
      )}
      initial={{ method: 'load', hoursPerDay: '24', lastDay: useSession().today }}
      send={send}
      preview={(claim) => <Outcome of={claim} />}
      sendLabel={t('Lisa arvele', 'Charge it')}
      done={t('Nõue ootab järgmist arvet', 'The claim waits for the next invoice')}
    >
      {(current) => (
        <>
          <CustomerField name="customerId" label={t('Kasutaja', 'Who used it')} required />
          <div className="fields">
            <DayField
              name="firstDay"
              label={t('Algus või eelmine kontroll', 'Its start, or the last check')}
              description={t(
                'Tühjana lepingu algusest, kuid mitte kaugemalt, kui seadus lubab',
                "If blank, from the contract's start, as far back as the law allows",
              )}
            />
            <DayField name="lastDay" label={t('Avastati', 'Found on')} required />
          </div>
          <ChoiceField
            name="method"
            label={t('Kuidas arvutada', 'How to calculate')}
            choices={point.commodity === 'gas' ? forGas : METHODS}
            required
          />
          <MethodFields method={current('method')} point={point} />
          <div className="fields">
            <DecimalField
              name="energyCentsPerKwh"
              label={t('Energia hind', "The energy's price")}
              description={
                isSold ? t('Tühjana üldteenuse hind', 'If blank, the general-service price') : undefined
              }
              unit={t('s/kWh', 'c/kWh')}
              required={!isSold}
            />
            <ChoiceField
              name="package"
              label={t('Pakett', 'Package')}
              description={t('Tühjana kasutaja lepingu järgi', "If blank, by the user's contract")}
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
  const withdraw = t('Võta tagasi', 'Withdraw');
  return (
    <Section title={TITLE} actions={<NewClaim point={point} />}>
      <PagedRows
        label={TITLE}
        list={useList('GET /unlawful-uses', { query: { meteringPoint: point.eic, status: 'charged' } })}
        empty={t('Nõudeid pole.', 'There are no claims.')}
        columns={[
          {
            title: t('Kasutaja', 'Who used it'),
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
                lead={t(
                  'Kui nõue on juba arvel, tühistage enne arve.',
                  'If it is on an invoice already, cancel that first.',
                )}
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
