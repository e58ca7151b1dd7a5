import type { OwnMeter } from '../../api/schema.d.ts';
import { Section } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { dayText, quantityText, registersText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { unitText } from '../../words/units.ts';
import { SendReading } from './reading.tsx';

export function Readings({ meter }: { meter: OwnMeter }) {
  const title = t('common.readings');
  return (
    <Section title={title} actions={meter.sendableDays.length > 0 && <SendReading meter={meter} />}>
      <Rows
        label={title}
        rows={meter.readings}
        empty={t('selfService.thereAreNoReadingsYet')}
        columns={[
          { title: t('common.readingDay'), cell: ({ day }) => dayText(day) },
          {
            title: `${t('common.meterReading')}, ${unitText(meter.unit)}`,
            cell: ({ values }) => registersText(values),
            isFigure: true,
          },
          {
            title: t('common.used'),
            cell: ({ used }) => used && quantityText(used, meter.unit),
            isFigure: true,
          },
        ]}
      />
    </Section>
  );
}
