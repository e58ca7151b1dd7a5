import type { MeteringPoint } from '../../../api/schema.d.ts';
import { Facts, Section, To } from '../../../kit/page.tsx';
import { Rows } from '../../../kit/rows.tsx';
import { dayText, postalText, quantityText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { choicesOf, useTerms } from '../../terms.ts';
import { COMPENSATIONS, METERINGS, fuseText, unitOf } from '../words.ts';
import { EditPoint } from './point-form.tsx';

const BUILDING = t('customers.apartmentBuilding');

type Profiles = Record<string, string>;

function factsOf(point: MeteringPoint, profiles: Profiles): [label: string, text: string | undefined][] {
  const amount = (value: string | undefined, unit: string) => value && quantityText(value, unit);
  return [
    [t('common.address'), postalText(point.address)],
    [t('common.metering'), METERINGS[point.metering]],
    [t('common.mainFuse'), fuseText(point)],
    [t('common.agreedCapacity'), amount(point.capacityKw, 'kW')],
    [t('customers.voltage'), amount(point.voltageKv, 'kV')],
    [t('customers.overpressure'), amount(point.overpressureBar, 'bar')],
    [t('customers.agreedFlow'), amount(point.capacityM3PerHour, 'm³/h')],
    [t('customers.meterCorrectsFor'), point.compensation && COMPENSATIONS[point.compensation]],
    [t('customers.dailyUse'), amount(point.hoursOfUsePerDay, 'h')],
    [t('customers.expectedYearlyUse'), amount(point.expectedYearlyUse, unitOf(point))],
    [t('customers.standardProfile'), point.profile && (profiles[point.profile] ?? point.profile)],
    [t('common.substation'), point.substation],
    [t('common.feeder'), point.feeder],
    [t('customers.single110kVSupply'), point.singleSupply110kV ? t('customers.yes') : undefined],
    [t('customers.connectedOn'), point.connectedOn && dayText(point.connectedOn)],
    [t('customers.oldVoltageNoticeOn'), point.oldVoltageNoticeOn && dayText(point.oldVoltageNoticeOn)],
    [BUILDING, point.buildingId],
  ];
}

function changeText(before: MeteringPoint, after: MeteringPoint, profiles: Profiles): string {
  const old = new Map(factsOf(before, profiles));
  const changed = factsOf(after, profiles).filter(([label, text]) => text !== old.get(label));
  const texts = changed.map(
    ([label, text = t('customers.none')]) =>
      `${label}: ${[old.get(label), text].filter(Boolean).join(' → ')}`,
  );
  return texts.join('\n') || t('customers.factsStayedSame');
}

/** Today's facts, and each change of them, the coming ones too. */
export function PointFacts({ point, history }: { point: MeteringPoint; history: MeteringPoint[] }) {
  const profiles = choicesOf(useTerms().profiles);
  const changes = history
    .slice(1)
    .map((after, at) => ({ day: after.validFrom!, text: changeText(history[at]!, after, profiles) }));
  return (
    <Section title={t('customers.connection')} actions={<EditPoint point={point} />}>
      <Facts
        of={factsOf(point, profiles).map(([label, text]) => [
          label,
          label === BUILDING && text ? (
            <To key={label} path={`/buildings/${text}`}>
              {text}
            </To>
          ) : (
            text
          ),
        ])}
      />
      {changes.length > 0 && (
        <Rows
          rows={changes.toReversed()}
          label={t('common.changes')}
          columns={[
            { title: t('common.from'), cell: ({ day }) => dayText(day) },
            {
              title: t('customers.change'),
              cell: ({ text }) => <span style={{ whiteSpace: 'pre-line' }}>{text}</span>,
            },
          ]}
          empty=""
        />
      )}
    </Section>
  );
}
