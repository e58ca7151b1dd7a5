import { useList } from '../../api/queries.ts';
import { registersText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { PointLink } from '../search/pickers.tsx';
import type { Task } from './task.ts';
import { STANDING } from './task.ts';

export function useWaitingReadings() {
  const list = useList('GET /waiting-readings', {});
  const tasks = (list.data ?? []).map(({ eic, day, values }): Task => ({
    key: `reading ${eic} ${day}`,
    ...STANDING.check,
    title: t('customers.readingWaits', { day, reading: registersText(values) }),
    detail: <PointLink eic={eic} />,
    path: `/points/${eic}`,
  }));
  return { tasks, lists: [list] };
}
