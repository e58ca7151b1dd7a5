import type { OutageStanding, OutageSummary } from '../../api/schema.d.ts';
import { Status, To } from '../../kit/page.tsx';
import { addressText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import type { Badge } from './words.ts';
import { areaNames, placesText } from './words.ts';

export const Mark = ({ of: [tone, text] }: { of: Badge }) => <Status tone={tone}>{text}</Status>;

/** An outage goes by where it is. */
export function OutageLink({ outage }: { outage: OutageSummary }) {
  const names = [...areaNames(outage), ...(outage.address ? [addressText(outage.address)] : [])];
  return <To path={`/outages/${outage.id}`}>{placesText(names)}</To>;
}

export function NoticeMark({
  notice: { givenOn, dueBy, late, unsent },
}: {
  notice: NonNullable<OutageStanding['notice']>;
}) {
  if (unsent)
    return (
      <span>
        <Status tone={late ? 'bad' : 'warning'}>{t('outages.notAllTold')}</Status>{' '}
        {t('outages.noticesUnsent', { dueBy })}
      </span>
    );
  if (!givenOn) return <Status tone="bad">{t('outages.noNoticeGiven')}</Status>;

  return late ? (
    <span>
      <Status tone="warning">{t('outages.lateNotice')}</Status>{' '}
      {t('outages.noticeGivenAndDue', { givenOn, dueBy })}
    </span>
  ) : (
    <Status tone="good">{t('outages.toldOn', { givenOn })}</Status>
  );
}
