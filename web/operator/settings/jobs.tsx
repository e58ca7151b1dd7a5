import { Text } from '@mantine/core';
import { useList } from '../../api/queries.ts';
import type { Job } from '../../api/schema.d.ts';
import { Section } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { causesText, instantText } from '../../words/format.ts';
import { inLanguage, t } from '../../words/language.ts';

function statusOf({ status, failuresInRow }: Job) {
  if (status === 'suspended') return t('settings.jobIsSuspended');
  if (status !== 'failing') return t('settings.inOrder');
  return (
    <Text span inherit fw={700}>
      {t('settings.failingInRow', { failuresInRow })}
    </Text>
  );
}

function nextRunOf({ status, nextDueAt }: Job) {
  if (status === 'suspended') return '–';
  if (status === 'due') return t('settings.withinFewMinutes');
  return nextDueAt ? instantText(nextDueAt) : t('settings.whenThereIsWork');
}

function lastErrorOf({ lastError }: Job) {
  if (!lastError) return '–';
  return (
    <span>
      {instantText(lastError.at)}
      <Text span display="block" size="xs" c="dimmed">
        {causesText(lastError.detail)}
      </Text>
    </span>
  );
}

export function Jobs() {
  const title = t('settings.jobs');
  return (
    <Section title={title} lead={t('settings.whatSystemDoesByItself')}>
      <PagedRows
        list={useList('GET /jobs', {})}
        label={title}
        empty={t('settings.thereAreNoJobs')}
        keyOf={({ name }) => name}
        columns={[
          { title: t('settings.job'), cell: (job) => inLanguage(job.title) },
          { title: t('settings.status'), cell: statusOf },
          {
            title: t('settings.lastRun'),
            cell: ({ lastRunAt }) => (lastRunAt ? instantText(lastRunAt) : t('common.notYet')),
          },
          { title: t('settings.nextRun'), cell: nextRunOf },
          { title: t('common.lastError'), cell: lastErrorOf },
        ]}
      />
    </Section>
  );
}
