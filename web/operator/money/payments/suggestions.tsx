import { Group, Stack, Text } from '@mantine/core';
import type { Item } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
import { ActionButton } from '../../../kit/actions.tsx';
import { To } from '../../../kit/page.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { TwoLines } from '../../../parts/account/cells.tsx';
import { eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';

const MOST_SHOWN = 3;

type Suggestion = Item<'GET /payments/{id}/suggestions'>;

const REASONS: Record<Suggestion['reasons'][number], string> = {
  'a payment from the same account was theirs': t('on samalt kontolt maksnud', 'has paid from this account'),
  'the same code': t('sama kood', 'the same code'),
  'the same name': t('sama nimi', 'the same name'),
  'it is paid on their behalf': t('makstud tema eest', 'paid on their behalf'),
  'it has their reference number': t('tema viitenumber', 'their reference number'),
  'it names their invoice': t('nimetab tema arvet', 'it names their invoice'),
  'their reference number is one slip away': t(
    'viitenumbris üks näpuviga',
    'one slip from their reference number',
  ),
  'it is just what they owe': t('täpselt tema võlg', 'just what they owe'),
};

function Likely({ id, suggestion, isFirst }: { id: string; suggestion: Suggestion; isFirst: boolean }) {
  const { customerId, name, balance, reasons } = suggestion;
  const why = [...reasons.map((reason) => REASONS[reason]), `${t('saldo', 'balance')} ${eurosText(balance)}`];
  return (
    <Group justify="space-between" wrap="nowrap" gap="xs">
      <TwoLines under={why.join(', ')}>
        <To path={`/customers/${customerId}?tab=money`}>{name}</To>
      </TwoLines>
      <ActionButton
        size="xs"
        flex="none"
        variant={isFirst ? 'filled' : 'default'}
        aria-label={`${t('Seo', 'Match')}: ${name}`}
        action={() => call('POST /payments/{id}/match', { params: { id }, body: { customerId } })}
        done={`${t('Seotud', 'Matched')}: ${name}`}
      >
        {t('Seo', 'Match')}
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
              {t('Pakkumisi pole', 'No suggestion')}
            </Text>
          )}
        </Stack>
      )}
    </Loaded>
  );
}
