import { useSession } from '../api/session.ts';
import { ChoiceBar, useInAddress } from '../kit/choice-bar.tsx';
import { Section, Tile } from '../kit/page.tsx';
import { Rows } from '../kit/rows.tsx';
import { CAUSES, pointsText } from '../operator/outages/words.ts';
import { numberText } from '../words/format.ts';
import { t } from '../words/language.ts';
import type { Figures } from './asking.ts';
import { useReport } from './asking.ts';
import { Bars } from './bars.tsx';
import { ReportDownloads } from './downloads.tsx';
import { Answered } from './report-section.tsx';

const REPORT = 'GET /regulator/reliability';
type Year = Figures<typeof REPORT>;

const PARTS = [
  ['fault', CAUSES.fault],
  ['planned', CAUSES.planned],
  ['forceMajeure', CAUSES['force-majeure']],
] as const;
const COMMODITIES = { electricity: t('common.electricityTitle'), gas: t('common.gasTitle') };

function Charts({ years }: { years: Year[] }) {
  const titles = [
    ['saidiMinutes', t('regulator.saidiMinutes')],
    ['saifi', t('regulator.saifiOutages')],
  ] as const;
  return (
    <div className="columns">
      {titles.map(([index, title]) => (
        <Bars
          key={index}
          title={title}
          isStacked
          series={PARTS.map(([, name]) => name)}
          bars={years.map((one) => [String(one.year), PARTS.map(([part]) => Number(one[part][index]))])}
        />
      ))}
    </div>
  );
}

function Tiles({ total }: Year) {
  return (
    <div className="tiles">
      <Tile
        label={t('regulator.saifi')}
        value={numberText(total.saifi, 2)}
        note={t('regulator.outagesForEachPoint')}
      />
      <Tile
        label={t('regulator.saidi')}
        value={t('regulator.minutes', { minutes: numberText(total.saidiMinutes, 1) })}
        note={t('regulator.withoutSupplyForEachPoint')}
      />
      <Tile
        label={t('regulator.caidi')}
        value={t('regulator.minutes', { minutes: numberText(total.caidiMinutes, 1) })}
        note={t('regulator.outageMeanLength')}
      />
    </div>
  );
}

/** The year's indices, beside those of the year before. */
export function Reliability({ year }: { year: number }) {
  const { commodities } = useSession().operator;
  const [commodity, setCommodity] = useInAddress('commodity', commodities[0]!, commodities);
  const query = useReport(REPORT, { year, commodity });
  const former = useReport(REPORT, { year: year - 1, commodity }).data;
  const before = former?.state === 'answered' && former.body.points > 0 ? [former.body] : [];
  const title = t('regulator.reliabilityByCause');
  return (
    <>
      {commodities.length > 1 && (
        <ChoiceBar
          label={t('regulator.network')}
          choices={COMMODITIES}
          value={commodity}
          onChange={setCommodity}
        />
      )}
      <Answered query={query}>
        {(figures) => (
          <>
            <Tiles {...figures} />
            <Section
              title={title}
              lead={t('regulator.underContract', { points: pointsText(figures.points) })}
              actions={<ReportDownloads report={REPORT} query={{ year, commodity }} />}
            >
              {[...before, figures].some(({ total }) => total.interruptions > 0) && (
                <Charts years={[...before, figures]} />
              )}
              <Rows
                label={title}
                rows={[...PARTS, ['total', t('common.total')] as const].map(([part, name]) => ({
                  name,
                  ...figures[part],
                }))}
                empty={undefined}
                columns={[
                  { title: t('common.cause'), cell: ({ name }) => name },
                  {
                    title: t('regulator.interruptions'),
                    isFigure: true,
                    cell: (row) => numberText(row.interruptions),
                  },
                  { title: t('regulator.saifi'), isFigure: true, cell: (row) => numberText(row.saifi, 4) },
                  {
                    title: t('regulator.inMinutes', { index: t('regulator.saidi') }),
                    isFigure: true,
                    cell: (row) => numberText(row.saidiMinutes, 2),
                  },
                  {
                    title: t('regulator.inMinutes', { index: t('regulator.caidi') }),
                    isFigure: true,
                    cell: (row) => numberText(row.caidiMinutes, 2),
                  },
                ]}
              />
            </Section>
          </>
        )}
      </Answered>
    </>
  );
}
