import { useList } from '../../../api/queries.ts';
import { Section, To } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { causesText, instantText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { UploadPack } from './upload-pack.tsx';
import type { Version } from './wording.tsx';
import { VersionStatus } from './wording.tsx';

/** The latest first. A tenant makes a few in a year. */
export function useVersions() {
  const list = useList('GET /pack-versions', { query: { limit: 1000 } });
  return { ...list, data: list.data?.toReversed() } as typeof list;
}

function summaryOf({ note, reason, origin, changes = [] }: Omit<Version, 'warnings'>): string {
  const shipped = origin === 'shipped' ? t('settings.shippedWithJaotus') : undefined;
  return [shipped, note, ...changes.slice(0, 3).map((change) => causesText(change.detail)), reason]
    .filter(Boolean)
    .join(' · ');
}

export function Versions() {
  const list = useVersions();
  return (
    <Section
      title={t('settings.versionsOfTermsAndPrices')}
      lead={t('settings.versionsLead')}
      actions={<UploadPack />}
    >
      <PagedRows
        list={list}
        label={t('settings.versions')}
        empty={t('settings.uploadFilesMakeFirst')}
        columns={[
          {
            title: t('settings.version'),
            cell: ({ version }) => (
              <To path={`/settings/versions/${version}`}>{t('settings.nthVersion', { version })}</To>
            ),
          },
          { title: t('settings.status'), cell: ({ status }) => <VersionStatus status={status} /> },
          { title: t('settings.whatChanged'), cell: (one) => summaryOf(one) },
          { title: t('settings.made'), cell: ({ createdAt }) => instantText(createdAt), isFigure: true },
        ]}
      />
    </Section>
  );
}
