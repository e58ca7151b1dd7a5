import { Text } from '@mantine/core';
import { useList } from '../../api/queries.ts';
import type { Job } from '../../api/schema.d.ts';
import { Section } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { instantText } from '../../words/format.ts';
import { inLanguage, t } from '../../words/language.ts';

function statusOf({ status, failuresInRow }: Job) {
  if (status === 'suspended') return t('Peatatud', 'Suspended');
  if (status !== 'failing') return t('Korras', 'In order');
  return (
    <Text span inherit fw={700}>
      {t(`Ebaõnnestub (järjest ${failuresInRow})`, `Failing (${failuresInRow} in a row)`)}
    </Text>
  );
}

function nextRunOf({ status, nextDueAt }: Job) {
  if (status === 'suspended') return '–';
  if (status === 'due') return t('Mõne minuti jooksul', 'Within a few minutes');
  return nextDueAt ? instantText(nextDueAt) : t('Kui tööd tuleb', 'When there is work');
}

function lastErrorOf({ lastError }: Job) {
  if (!lastError) return '–';
  return (
    <span>
      {instantText(lastError.at)}
      <Text span display="block" size="xs" c="dimmed" lang="en">
        {lastError.detail}
      </Text>
    </span>
  );
}

export function Jobs() {
  const title = t('Taustatööd', 'Jobs');
  return (
    <Section
      title={title}
      lead={t(
        'Mida süsteem ise teeb. Ebaõnnestunud tööd proovitakse uuesti. Proovikeskkonnas käib järgmine kord selle oma kella järgi, muud ajad on tegelikud.',
        "What the system does by itself. A job that fails is tried again. In a sandbox the next run goes by the sandbox's clock, and the other times are real.",
      )}
    >
      <PagedRows
        list={useList('GET /jobs', {})}
        label={title}
        empty={t('Taustatöid ei ole.', 'There are no jobs.')}
        keyOf={({ name }) => name}
        columns={[
          { title: t('Töö', 'Job'), cell: (job) => inLanguage(job.title) },
          { title: t('Olek', 'Status'), cell: statusOf },
          {
            title: t('Viimane kord', 'Last run'),
            cell: ({ lastRunAt }) => (lastRunAt ? instantText(lastRunAt) : t('Veel mitte', 'Not yet')),
          },
          { title: t('Järgmine kord', 'Next run'), cell: nextRunOf },
          { title: t('Viimane viga', 'Last error'), cell: lastErrorOf },
        ]}
      />
    </Section>
  );
}
