import { Group, Text } from '@mantine/core';
import { call } from '../api/client.ts';
import { useGet } from '../api/queries.ts';
import { ActionButton, DownloadButton } from '../kit/actions.tsx';
import { Section } from '../kit/page.tsx';
import { Loaded, Waiting } from '../kit/states.tsx';
import { t } from '../words/language.ts';

/** For staff and for the customer alike. The API gives each their own copy. */
export function DataExport({
  customerId: id,
  title,
  lead,
}: {
  customerId: string;
  title: string;
  lead: string;
}) {
  const query = useGet(
    'GET /customers/{id}/export',
    { params: { id } },
    { fresh: true, pollWhile: ({ status }) => status === 'making' },
  );
  return (
    <Section title={title} lead={lead}>
      <Loaded query={query}>
        {({ status, files, requestedOn = '', keptUntil = '' }) =>
          status === 'making' ? (
            <Waiting>{t('common.gatheringData')}</Waiting>
          ) : (
            <>
              {status === 'ready' && (
                <Text size="sm">{t('common.exportIsReady', { requestedOn, keptUntil })}</Text>
              )}
              <Group gap="xs">
                {files.map(({ url }, index) => (
                  <DownloadButton key={index} href={url} variant="filled">
                    {files.length > 1
                      ? t('common.downloadPart', { part: index + 1, parts: files.length })
                      : t('common.download')}
                  </DownloadButton>
                ))}
                <ActionButton action={() => call('POST /customers/{id}/export', { params: { id } })}>
                  {status === 'ready' ? t('common.gatherItAnew') : t('common.gatherData')}
                </ActionButton>
              </Group>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
