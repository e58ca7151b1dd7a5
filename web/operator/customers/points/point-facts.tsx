import type { MeteringPoint } from '../../../api/schema.d.ts';
import { Facts, Section, To } from '../../../kit/page.tsx';
import { Rows } from '../../../kit/rows.tsx';
import { dayText, postalText, quantityText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { choicesOf, useTerms } from '../../terms.ts';
import { COMPENSATIONS, METERINGS, fuseText, unitOf } from '../words.ts';
import { EditPoint } from './point-form.tsx';

const BUILDING = t('Kortermaja', 'Apartment building');

type Profiles = Record<string, string>;

function factsOf(point: MeteringPoint, profiles: Profiles): [label: string, text: string | undefined][] {
  const amount = (value: string | undefined, unit: string) => value && quantityText(value, unit);
  return [
    [t('Aadress', 'Address'), postalText(point.address)],
    [t('Mõõtmine', 'Metering'), METERINGS[point.metering]],
    [t('Peakaitse', 'Main fuse'), fuseText(point)],
    [t('Lepinguline võimsus', 'Agreed capacity'), amount(point.capacityKw, 'kW')],
    [t('Pinge', 'Voltage'), amount(point.voltageKv, 'kV')],
    [t('Ülerõhk', 'Overpressure'), amount(point.overpressureBar, 'bar')],
    [t('Kokkulepitud võimsus', 'Agreed flow'), amount(point.capacityM3PerHour, 'm³/h')],
    [
      t('Arvesti korrektsioon', 'The meter corrects for'),
      point.compensation && COMPENSATIONS[point.compensation],
    ],
    [t('Kasutus ööpäevas', 'Use a day'), amount(point.hoursOfUsePerDay, 'h')],
    [t('Eeldatav aastatarbimine', 'Expected yearly use'), amount(point.expectedYearlyUse, unitOf(point))],
    [t('Tüüpgraafik', 'Standard profile'), point.profile && (profiles[point.profile] ?? point.profile)],
    [t('Alajaam', 'Substation'), point.substation],
    [t('Fiider', 'Feeder'), point.feeder],
    [t('Üks 110 kV toide', 'Single 110 kV supply'), point.singleSupply110kV ? t('Jah', 'Yes') : undefined],
    [t('Liitumise kuupäev', 'Connected on'), point.connectedOn && dayText(point.connectedOn)],
    [
      t('220 V süsteemi teade', 'Told to leave 220 V on'),
      point.oldVoltageNoticeOn && dayText(point.oldVoltageNoticeOn),
    ],
    [BUILDING, point.buildingId],
  ];
}

function changeText(before: MeteringPoint, after: MeteringPoint, profiles: Profiles): string {
  const old = new Map(factsOf(before, profiles));
  const changed = factsOf(after, profiles).filter(([label, text]) => text !== old.get(label));
  const texts = changed.map(
    ([label, text = t('puudub', 'none')]) =>
      `${label}: ${[old.get(label), text].filter(Boolean).join(' → ')}`,
  );
  return texts.join('\n') || t('Andmed jäid samaks', 'The facts stayed the same');
}

/** Today's facts, and each change of them, the coming ones too. */
export function PointFacts({ point, history }: { point: MeteringPoint; history: MeteringPoint[] }) {
  const profiles = choicesOf(useTerms().profiles);
  const changes = history
    .slice(1)
    .map((after, at) => ({ day: after.validFrom!, text: changeText(history[at]!, after, profiles) }));
  return (
    <Section title={t('Ühendus', 'Connection')} actions={<EditPoint point={point} />}>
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
          label={t('Muudatused', 'Changes')}
          columns={[
            { title: t('Alates', 'From'), cell: ({ day }) => dayText(day) },
            {
              title: t('Muudatus', 'Change'),
              cell: ({ text }) => <span style={{ whiteSpace: 'pre-line' }}>{text}</span>,
            },
          ]}
          empty=""
        />
      )}
    </Section>
  );
}
