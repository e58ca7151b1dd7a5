import { useList } from '../../api/queries.ts';
import { useSession } from '../../api/session.ts';
import { inLanguage, t } from '../../words/language.ts';
import { CustomerLink, PointLink } from '../search/pickers.tsx';
import type { Task } from './task.ts';
import { STANDING, dueBy } from './task.ts';

const ANSWER = {
  dispute: t('today.answerDispute'),
  complaint: t('today.answerComplaint'),
  'damage-claim': t('today.answerDamageClaim'),
};

const REQUEST = {
  disconnect: t('today.sellerAsksForDisconnection'),
  reconnect: t('today.sellerAsksForReconnection'),
};

/** What the law or the terms set a day for, one by one. */
export function useDeadlines() {
  const { today } = useSession();
  const services = useList('GET /service-requests', { query: { status: 'open' } });
  const complaints = useList('GET /complaints', { query: { status: 'open' } });
  const refunds = useList('GET /refunds', { query: { status: 'requested' } });
  const requests = useList('GET /connection-requests', { query: { status: 'requested' } });

  const tasks: Task[] = [
    ...(services.data ?? []).map(({ id, name, dueOn, customerId, meteringPointEic, outageId }) => ({
      key: `service ${id}`,
      ...dueBy(dueOn, today),
      title: inLanguage(name),
      detail: customerId ? (
        <CustomerLink id={customerId} />
      ) : (
        meteringPointEic && <PointLink eic={meteringPointEic} />
      ),
      path: outageId ? `/outages/${outageId}` : '/outages?tab=deadlines',
    })),
    ...(complaints.data ?? []).map(({ id, kind, answerBy, customerId }) => ({
      key: `complaint ${id}`,
      ...dueBy(answerBy, today),
      title: ANSWER[kind],
      detail: <CustomerLink id={customerId} />,
      path: '/money?tab=complaints',
    })),
    ...(refunds.data ?? []).map(({ id, dueOn, amount, name }) => ({
      key: `refund ${id}`,
      ...dueBy(dueOn, today),
      title: t('today.refundAmount', { amount }),
      detail: name,
      path: '/money?tab=refunds',
    })),
    ...(requests.data ?? []).map(({ id, kind, meteringPointEic }) => ({
      key: `request ${id}`,
      ...STANDING.waiting,
      title: REQUEST[kind],
      detail: <PointLink eic={meteringPointEic} />,
      path: '/sellers?tab=requests',
    })),
  ];
  return { tasks, lists: [services, complaints, refunds, requests] };
}
