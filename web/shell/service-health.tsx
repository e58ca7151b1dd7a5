import { Alert } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { CircleAlert } from 'lucide-react';
import type { Answer } from '../api/client.ts';
import { t } from '../words/language.ts';

const EVERY_MS = 60_000;

const WORDS = {
  'disk-low': t('Serveri ketas hakkab täis saama.', "The server's disk is nearly full."),
  'disk-full': t(
    'Serveri ketas on täis. Muudatusi ei saa salvestada, kuni ruumi vabaneb.',
    "The server's disk is full. Changes cannot be saved until there is room.",
  ),
  'write-failed': t(
    'Server ei saa kettale kirjutada. Muudatusi ei saa praegu salvestada.',
    'The server cannot write to its disk. Changes cannot be saved for now.',
  ),
  'folder-unwritable': t(
    'Server ei saa ühte oma kausta kirjutada. Kirjad või e-arved võivad oodata.',
    'The server cannot write to one of its folders. Mail or e-invoices may be waiting.',
  ),
  'data-lost': t(
    'Serveri andmetest leiti kahjustus ja osa salvestatust võib puududa. Ärge väljastage arveid, enne kui see on selge.',
    "The server's data was found damaged, and some of what was saved may be missing. Issue no invoices until that is cleared up.",
  ),
};

/** Not through `call`, to which the 503 of a failing service would be a refusal. */
const readHealth = async () => (await (await fetch('/health')).json()) as Answer<'GET /health'>;

/** Shows nothing while all is well. */
export function ServiceHealth() {
  const { data } = useQuery({ queryKey: ['GET /health'], queryFn: readHealth, refetchInterval: EVERY_MS });
  return [...new Set(data?.problems?.map(({ code }) => code))].map((code) => (
    <Alert key={code} color="red" mb="md" title={WORDS[code]} icon={<CircleAlert size={18} />}>
      {t('Andke teada sellele, kes serverit haldab.', 'Tell whoever runs the server.')}
    </Alert>
  ));
}
