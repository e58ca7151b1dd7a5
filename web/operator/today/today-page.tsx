import './today.css';
import { Anchor, Button, Text } from '@mantine/core';
import { Link } from 'react-router';
import { call } from '../../api/client.ts';
import { refresh, useList } from '../../api/queries.ts';
import { useSession } from '../../api/session.ts';
import { ActionButton } from '../../kit/actions.tsx';
import { Page, Section, Status } from '../../kit/page.tsx';
import { Empty, Loaded, ProblemAlert, Waiting } from '../../kit/states.tsx';
import { dayText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { RunningOutages } from '../outages/running.tsx';
import { UnconfirmedOutages } from '../outages/unconfirmed.tsx';
import { alertTasks } from './alerts.ts';
import { useBacklogs } from './backlogs.ts';
import { useDeadlines } from './deadlines.tsx';
import { useMonthTasks } from './month-tasks.ts';
import { useWaitingReadings } from './readings.tsx';
import type { Task } from './task.ts';

function TaskRow({ badge, title, detail, path, alertId }: Omit<Task, 'key'>) {
  const weight = alertId ? 400 : 600;
  return (
    <li>
      <div>
        <Status tone={badge.tone}>{badge.text}</Status>
      </div>
      <div>
        {path ? (
          <Anchor component={Link} to={path} fw={weight}>
            {title}
          </Anchor>
        ) : (
          <Text fw={weight}>{title}</Text>
        )}
        <Text component="div" size="sm" c="dimmed">
          {detail}
        </Text>
      </div>
      {alertId && (
        <ActionButton
          size="compact-xs"
          action={() => call('POST /alerts/{id}/dismissal', { params: { id: alertId } })}
        >
          {t('today.seen')}
        </ActionButton>
      )}
    </li>
  );
}

function Tasks() {
  const alerts = useList('GET /alerts', { query: { status: 'open' } });
  const sources = [
    useMonthTasks(),
    useDeadlines(),
    useBacklogs(),
    useWaitingReadings(),
    { tasks: alertTasks(alerts.data ?? []), lists: [alerts] },
  ];
  const tasks = sources
    .flatMap((source) => source.tasks)
    .toSorted((one, other) => one.rank - other.rank || 0);
  const lists = sources.flatMap((source) => source.lists as { isLoading: boolean; error: Error | null }[]);
  const error = lists.find((list) => list.error)?.error;
  const isLoading = lists.some((list) => list.isLoading);
  return (
    <Section title={t('today.needsYou')} lead={t('today.mostUrgentComesFirst')}>
      {error && <ProblemAlert error={error} onRetry={() => void refresh()} />}
      {tasks.length > 0 && (
        <ol className="tasks">
          {tasks.map(({ key, ...task }) => (
            <TaskRow key={key} {...task} />
          ))}
        </ol>
      )}
      {isLoading && <Waiting />}
      {tasks.length === 0 && !isLoading && !error && <Empty>{t('today.allIsDone')}</Empty>}
    </Section>
  );
}

function FirstSteps() {
  const isAdmin = useSession().user?.role === 'admin';
  const start = (
    <Button component={Link} to="/setup">
      {t('today.startSettingUp')}
    </Button>
  );
  return (
    <Section title={t('common.welcome')}>
      <Empty action={isAdmin && start}>
        {isAdmin ? t('today.noCustomersYetBring') : t('today.thereAreNoCustomersYet')}
      </Empty>
    </Section>
  );
}

export default function TodayPage() {
  const { today } = useSession();
  const anyCustomer = useList('GET /customers', { query: { limit: 1 } });
  return (
    <Page title={t('today.today')} lead={dayText(today)}>
      <Loaded query={anyCustomer}>
        {(found) =>
          found.length === 0 ? (
            <FirstSteps />
          ) : (
            <>
              <RunningOutages />
              <UnconfirmedOutages />
              <Tasks />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
