import { useGet } from '../api/queries.ts';
import { Page, Section } from '../kit/page.tsx';
import { Rows } from '../kit/rows.tsx';
import { Loaded } from '../kit/states.tsx';
import { lengthText, spanText } from '../words/format.ts';
import { t } from '../words/language.ts';
import { Help, WithMe } from './me.tsx';
import { CAUSES, CurrentOutages, Reductions, placeColumn } from './outages.tsx';

export default function OutagesPage() {
  const known = useGet('GET /me/outages', {});
  const past = t('selfService.pastOutages');
  return (
    <Page title={t('common.outages')} lead={t('selfService.outagesLead')}>
      <WithMe>
        {(me) => (
          <Loaded query={known}>
            {({ outages, reductions }) => (
              <>
                <CurrentOutages outages={outages} me={me} />
                <Reductions reductions={reductions} me={me} />
                <Section title={past}>
                  <Rows
                    label={past}
                    rows={outages.filter(({ state }) => state === 'ended')}
                    empty={t('selfService.thereHaveBeenNoOutages')}
                    columns={[
                      {
                        title: t('common.whenHappened'),
                        cell: ({ startedAt, endedAt }) => spanText(startedAt, endedAt),
                      },
                      ...placeColumn(me),
                      { title: t('common.cause'), cell: ({ cause }) => CAUSES[cause] },
                      {
                        title: t('common.length'),
                        cell: ({ startedAt, endedAt }) => lengthText(startedAt, endedAt!),
                        isFigure: true,
                      },
                    ]}
                  />
                </Section>
                <Help me={me} />
              </>
            )}
          </Loaded>
        )}
      </WithMe>
    </Page>
  );
}
