import { Group, Progress, Stack, Text } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useList } from '../../api/queries.ts';
import type { OutageStanding, OutageSummary } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { Section, Status } from '../../kit/page.tsx';
import { ShowMore } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { lengthText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { OutageLink } from './marks.tsx';
import { CAUSES, MINUTE_MS } from './words.ts';

/** As long before a limit as the alert comes. */
const NEAR_MS = 180 * MINUTE_MS;

const nextStepAt = ({ ahead }: OutageStanding) =>
  ahead[0] ? Date.parse(ahead[0].at) : Number.MAX_SAFE_INTEGER;

/** The one that is nearest to costing more comes first. */
function useRunningOutages() {
  const { now } = useSession();
  const list = useList(
    'GET /outage-summaries',
    { query: { state: 'running' } },
    { pollWhile: (outages) => outages.some(({ calculating }) => calculating) },
  );
  useDidUpdate(() => void list.refetch(), [now]);
  return { ...list, data: list.data?.toSorted((one, other) => nextStepAt(one) - nextStepAt(other)) };
}

/** The time left to the next limit or band, and what passing it will cost. */
export function Countdown({ startedAt, standing }: { startedAt: string; standing: OutageStanding }) {
  const { now } = useSession();
  const { ahead, passed, costSoFar, calculating } = standing;
  const [next] = ahead;
  const soFar = passed.length > 0 && t('outages.itHasCostSoFar', { costSoFar });
  if (!next) {
    const none = t('outages.noLimitLiesAhead');
    return (
      <Text size="sm" c="dimmed">
        {calculating ? t('outages.workingOutLimits') : none} {soFar}
      </Text>
    );
  }
  const [from, to, at] = [Date.parse(passed.at(-1)?.at ?? startedAt), Date.parse(next.at), Date.parse(now)];
  const isUrgent = passed.length > 0 || to - at <= NEAR_MS;
  const left = lengthText(now, next.at);
  const title = next.band === 1 ? t('outages.leftToLimit', { left }) : t('outages.leftToNextBand', { left });
  return (
    <Stack gap={4}>
      <Group gap="xs">
        <Text fw={650}>{title}</Text>
        {passed.length > 0 && <Status tone="bad">{t('outages.pastLimit')}</Status>}
      </Group>
      <Progress
        value={Math.round((100 * (at - from)) / Math.max(1, to - from))}
        color={isUrgent ? 'red' : 'blue'}
        aria-label={title}
      />
      <Text size="sm" c="dimmed">
        {t('outages.afterReductionsGrowBy', { when: next.at, added: next.addedEur })} {soFar}
      </Text>
    </Stack>
  );
}

function Running({ outage, action }: { outage: OutageSummary; action?: ReactNode }) {
  const { now } = useSession();
  const { cause, startedAt, points, pointsOff } = outage;
  const off = t('outages.offOfPoints', { off: pointsOff, points });
  return (
    <Group align="start" gap="sm">
      <Stack gap={2} flex="1 1 14rem" miw={0}>
        <Text fw={600}>
          <OutageLink outage={outage} />
        </Text>
        <Text size="sm" c="dimmed">
          {CAUSES[cause]} · {lengthText(startedAt, now)} · {off}
        </Text>
      </Stack>
      <div style={{ flex: '1 1 18rem' }}>
        <Countdown startedAt={startedAt} standing={outage} />
      </div>
      {action}
    </Group>
  );
}

/** A section that is there only while an outage runs. */
export function RunningOutages({ actionFor }: { actionFor?: (outage: OutageSummary) => ReactNode }) {
  const list = useRunningOutages();
  if (list.isPending || list.data?.length === 0) return null;
  return (
    <Section title={t('outages.runningOutages')}>
      <Loaded query={list}>
        {(outages) => (
          <Stack gap="lg">
            {outages.map((outage) => (
              <Running key={outage.id} outage={outage} action={actionFor?.(outage)} />
            ))}
          </Stack>
        )}
      </Loaded>
      <ShowMore list={list} />
    </Section>
  );
}
