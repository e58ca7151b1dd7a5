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
      title: t('today.messagesThatDatahubRefused'),
      detail: t('today.mendCauseSendAgain'),
      path: '/sellers?tab=datahub',
    },
    {
      list: useList('GET /payments', { query: { status: 'unmatched' } }),
      standing: 'waiting',
      title: t('today.unmatchedPayments'),
      detail: t('today.unmatchedMayBeReminded'),
      path: '/money?tab=payments',
    },
    {
      list: useList('GET /disconnections', { query: { needsPerson: 'true' } }),
      standing: 'waiting',
      title: t('today.pointsToReconnect'),
      detail: t('today.nothingIsSwitchedByItself'),
      path: '/money?tab=disconnections',
    },
    {
      list: useList('GET /notifications', { query: { status: 'to-print' } }),
      standing: 'waiting',
      title: t('today.lettersToPrint'),
      detail: t('today.theyGoIntoOnePdf'),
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
