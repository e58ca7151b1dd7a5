import type { Paged } from '../../api/queries.ts';
import { useList } from '../../api/queries.ts';
import { countSoFar } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import type { Task } from './task.ts';
import { STANDING } from './task.ts';

interface Pile {
  list: Paged<unknown>;
  standing: keyof typeof STANDING;
  title: string;
  detail: string;
  path: string;
}

/** What is worked off on a page of its own, as one line for each kind. */
export function useBacklogs() {
  const backlogs: Pile[] = [
    {
      list: useList('GET /datahub/messages', { query: { state: 'refused' } }),
      standing: 'check',
      title: t('Andmelao tagasi lükatud sõnumeid', 'Messages that the Datahub refused'),
      detail: t('Parandage põhjus ja saatke uuesti.', 'Mend the cause, and send them again.'),
      path: '/sellers?tab=datahub',
    },
    {
      list: useList('GET /payments', { query: { status: 'unmatched' } }),
      standing: 'waiting',
      title: t('Sidumata laekumisi', 'Unmatched payments'),
      detail: t(
        'Kuni neid pole seotud, võib maksja saada meeldetuletuse.',
        'Until they are matched, the payer may get a reminder.',
      ),
      path: '/money?tab=payments',
    },
    {
      list: useList('GET /disconnections', { query: { needsPerson: 'true' } }),
      standing: 'waiting',
      title: t('Ühendusi, mis tuleb taastada', 'Points to reconnect'),
      detail: t(
        'Jaotus ise kedagi välja ega sisse ei lülita.',
        'Jaotus never orders a cut or a reconnection by itself.',
      ),
      path: '/money?tab=disconnections',
    },
    {
      list: useList('GET /notifications', { query: { status: 'to-print' } }),
      standing: 'waiting',
      title: t('Printimist ootavaid kirju', 'Letters to print'),
      detail: t('Need lähevad ühte PDF-faili.', 'They go into one PDF.'),
      path: '/month?step=delivery',
    },
  ];
  const tasks = backlogs.flatMap(({ list, standing, title, ...rest }): Task[] =>
    list.data?.length
      ? [
          {
            key: title,
            ...STANDING[standing],
            title: `${title}: ${countSoFar(list)}`,
            ...rest,
          },
        ]
      : [],
  );
  return { tasks, lists: backlogs.map(({ list }) => list) };
}
