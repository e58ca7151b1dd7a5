import { Alert, Button, Group, List, Loader, Stack, Text } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Problem, UnknownOutcome } from '../api/client.ts';
import { Cause, causeText } from '../words/causes/cause.tsx';
import { t } from '../words/language.ts';

const MAX_FAULTS_SHOWN = 100;

export const OUTCOME_UNKNOWN = t('Pole teada, kas see sai tehtud.', 'It is not known whether this was done.');

const ADVICE: Record<number, string> = {
  0: t('Ühendus katkes. Proovige uuesti.', 'The connection failed. Try again.'),
  401: t('Logige uuesti sisse.', 'Sign in again.'),
  403: t('Teil pole selleks õigust. Küsige haldurilt.', 'You may not do this. Ask your admin.'),
  404: t(
    'Seda ei leitud. Kontrollige numbrit või linki.',
    'This was not found. Check the number or the link.',
  ),
  409: t('Seda ei saa praegu teha.', 'This cannot be done as things stand.'),
  413: t('See on liiga suur. Jagage see osadeks.', 'This is too large. Split it.'),
  422: t(
    'Parandage ja proovige uuesti. Midagi ei muudetud.',
    'Correct this and try again. Nothing was changed.',
  ),
  429: t(
    'Seda on tehtud liiga sageli. Proovige hiljem uuesti.',
    'This has been done too often. Try again later.',
  ),
  507: t('Praegu ei saa salvestada.', 'Nothing can be saved for now.'),
};

/** What to do, in the reader's language, and then the cause. */
export function ProblemAlert({ error, onRetry }: { error: Error; onRetry?: () => void }) {
  const { status = 500, faults = [] } = error instanceof Problem ? error : {};
  const isUnknown = error instanceof UnknownOutcome;
  const advice =
    (isUnknown ? OUTCOME_UNKNOWN : ADVICE[status]) ??
    t(
      'Meie poolel tekkis viga. Proovige hetke pärast uuesti.',
      'Something failed on our side. Try again in a moment.',
    );
  return (
    <Alert color="red" title={advice} icon={<CircleAlert size={18} />}>
      {faults.length < 2 ? (
        status === 0 || isUnknown ? (
          error.message
        ) : (
          <Cause of={error.message} />
        )
      ) : (
        <List size="sm">
          {faults.slice(0, MAX_FAULTS_SHOWN).map(({ sheet, line, field, detail }, index) => (
            <List.Item key={index}>
              {[sheet, line && `${t('rida', 'line')} ${line}`, field, causeText(detail)]
                .filter(Boolean)
                .join(': ')}
            </List.Item>
          ))}
        </List>
      )}
      {onRetry && (
        <Button variant="default" size="xs" mt="xs" display="block" onClick={onRetry}>
          {t('Proovi uuesti', 'Try again')}
        </Button>
      )}
    </Alert>
  );
}

export function Waiting({ children = t('Laadin…', 'Loading…') }: { children?: ReactNode }) {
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
