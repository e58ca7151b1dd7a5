import { Alert } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { CircleAlert } from 'lucide-react';
import type { Answer } from '../api/client.ts';
import { t } from '../words/language.ts';

const EVERY_MS = 60_000;

const WORDS = {
  'disk-low': t('common.serverDiskIsNearlyFull'),
  'disk-full': t('common.serverDiskIsFull'),
  'write-failed': t('common.serverCannotWriteDisk'),
  'folder-unwritable': t('common.serverCannotWriteFolder'),
  'data-lost': t('common.serverDataFoundDamaged'),
};

/** Not through `call`, to which the 503 of a failing service would be a refusal. */
const readHealth = async () => (await (await fetch('/health')).json()) as Answer<'GET /health'>;

/** Shows nothing while all is well. */
export function ServiceHealth() {
  const { data } = useQuery({ queryKey: ['GET /health'], queryFn: readHealth, refetchInterval: EVERY_MS });
  return [...new Set(data?.problems?.map(({ code }) => code))].map((code) => (
    <Alert key={code} color="red" mb="md" title={WORDS[code]} icon={<CircleAlert size={18} />}>
      {t('common.tellWhoeverRunsServer')}
    </Alert>
  ));
}
