import { Alert, Button, Group, List, Loader, Stack, Text } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Problem, UnknownOutcome } from '../api/client.ts';
import { capitalized, causesText } from '../words/format.ts';
import { t } from '../words/language.ts';

const MAX_FAULTS_SHOWN = 100;

export const OUTCOME_UNKNOWN = t('common.notKnownWhetherDone');

const ADVICE: Record<number, string> = {
  0: t('common.connectionFailedTryAgain'),
  401: t('common.signInAgain'),
  403: t('common.youMayNotDoThis'),
  404: t('common.thisWasNotFound'),
  409: t('common.cannotBeDoneNow'),
  413: t('common.thisIsTooLarge'),
  422: t('common.correctThisAndTryAgain'),
  429: t('common.doneTooOften'),
  507: t('common.nothingCanBeSaved'),
};

/** What to do, in the reader's language, and then the cause. */
export function ProblemAlert({ error, onRetry }: { error: Error; onRetry?: () => void }) {
  const { status = 500, faults = [] } = error instanceof Problem ? error : {};
  const isUnknown = error instanceof UnknownOutcome;
  const advice = (isUnknown ? OUTCOME_UNKNOWN : ADVICE[status]) ?? t('common.somethingFailedOnOurSide');
  return (
    <Alert color="red" title={advice} icon={<CircleAlert size={18} />}>
      {faults.length < 2 ? (
        status === 0 || isUnknown ? (
          error.message
        ) : (
          causesText(error.message)
        )
      ) : (
        <List size="sm">
          {faults.slice(0, MAX_FAULTS_SHOWN).map(({ sheet, line, label, detail }, index) => (
            <List.Item key={index}>
              {[sheet, line && t('common.lineNumber', { line }), label, capitalized(detail)]
                .filter(Boolean)
                .join(': ')}
            </List.Item>
          ))}
        </List>
      )}
      {onRetry && (
        <Button variant="default" size="xs" mt="xs" display="block" onClick={onRetry}>
          {t('common.tryAgain')}
        </Button>
      )}
    </Alert>
  );
}

export function Waiting({ children = t('common.loading') }: { children?: ReactNode }) {
  return (
    <Group role="status" aria-busy justify="center" gap="xs" py="lg">
      <Loader size="xs" />
      <Text size="sm" c="dimmed">
        {children}
      </Text>
    </Group>
  );
}

/** Says why there is nothing, and what would bring something here. */
export function Empty({ children, action }: { children: ReactNode; action?: ReactNode }) {
  return (
    <Stack align="center" gap="xs" py="md">
      <Text size="sm" c="dimmed" ta="center" maw="32rem">
        {children}
      </Text>
      {action}
    </Stack>
  );
}

export function Loaded<Data>({
  query,
  children,
}: {
  query: { data: Data | undefined; error: Error | null; refetch: () => Promise<unknown> };
  children: (data: Data) => ReactNode;
}) {
  if (query.data !== undefined) return children(query.data);
  return query.error ? (
    <ProblemAlert error={query.error} onRetry={() => void query.refetch()} />
  ) : (
    <Waiting />
  );
}
