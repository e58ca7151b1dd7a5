import { Group, Stack, Text } from '@mantine/core';
import type { Item } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
import { ActionButton } from '../../../kit/actions.tsx';
import { To } from '../../../kit/page.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { TwoLines } from '../../../parts/account/cells.tsx';
import { t } from '../../../words/language.ts';

const MOST_SHOWN = 3;

type Suggestion = Item<'GET /payments/{id}/suggestions'>;

const REASONS: Record<Suggestion['reasons'][number], string> = {
  'a payment from the same account was theirs': t('money.hasPaidFromThisAccount'),
  'the same code': t('money.sameCode'),
  'the same name': t('money.sameName'),
  'it is paid on their behalf': t('money.paidOnTheirBehalf'),
  'it has their reference number': t('money.theirReferenceNumber'),
  'it names their invoice': t('money.itNamesTheirInvoice'),
  'their reference number is one slip away': t('money.oneSlipReferenceNumber'),
  'it is just what they owe': t('money.justWhatTheyOwe'),
};

function Likely({ id, suggestion, isFirst }: { id: string; suggestion: Suggestion; isFirst: boolean }) {
  const { customerId, name, balance, invoiceNumber, reasons } = suggestion;
  const why = [...reasons.map((reason) => REASONS[reason]), t('money.balance', { balance })];
  return (
    <Group justify="space-between" wrap="nowrap" gap="xs">
      <TwoLines under={why.join(', ')}>
        <To path={`/customers/${customerId}?tab=money`}>{name}</To>
      </TwoLines>
      <ActionButton
        size="xs"
        flex="none"
        variant={isFirst ? 'filled' : 'default'}
        aria-label={t('money.matchTo', { name })}
        action={() =>
          call('POST /payments/{id}/match', { params: { id }, body: { customerId, invoiceNumber } })
        }
        done={t('money.matchedTo', { name })}
      >
        {t('money.match')}
      </ActionButton>
    </Group>
  );
}

/** Where the clues disagree, none is put forward. */
export function Suggestions({ id, isInDoubt }: { id: string; isInDoubt: boolean }) {
  return (
    <Loaded query={useGet('GET /payments/{id}/suggestions', { params: { id } })}>
      {({ items }) => (
        <Stack gap="xs">
          {items.slice(0, MOST_SHOWN).map((suggestion, at) => (
            <Likely
              key={suggestion.customerId}
              id={id}
              suggestion={suggestion}
              isFirst={at === 0 && !isInDoubt}
            />
          ))}
          {items.length === 0 && (
            <Text size="sm" c="dimmed">
              {t('money.noSuggestion')}
            </Text>
          )}
        </Stack>
      )}
    </Loaded>
  );
}
