import { Combobox, Group, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { LucideIcon } from 'lucide-react';
import { Flame, User, Zap } from 'lucide-react';
import { useGet } from '../../api/queries.ts';
import type { SearchHit } from '../../api/schema.d.ts';
import { addressText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

const PAUSE_MS = 180;
const MAX_WORDS = 8;
export const MAX_QUERY_LENGTH = 200;

/** Something that was found, as a line of a dropdown. */
export interface Choice {
  value: string;
  icon: LucideIcon;
  title: string;
  detail: string;
}

export const pathOf = ({ kind, id }: SearchHit) => `/${kind === 'point' ? 'points' : 'customers'}/${id}`;

export function choiceOf(hit: SearchHit): Choice {
  const [value, address] = [hit.id, addressText(hit.address)];
  if (hit.kind === 'customer')
    return { value, icon: User, title: hit.name, detail: `${address} · ${hit.code}` };
  const detail = [hit.id, hit.customerName].filter(Boolean).join(' · ');
  return { value, icon: hit.commodity === 'gas' ? Flame : Zap, title: address, detail };
}

/** Asks once the typing has paused. Until the answer is to what is typed, there are no hits. */
export function useHits(text: string, kind?: SearchHit['kind'], limit = 8) {
  const typed = (text.match(/[^\s,]+/g) ?? []).slice(0, MAX_WORDS).join(' ');
  const [q] = useDebouncedValue(typed, PAUSE_MS);
  const { data, error } = useGet('GET /search', { query: { q, kind, limit } }, { enabled: q !== '' });
  const answer = q === typed ? data : undefined;
  return {
    q,
    hits: answer?.items ?? [],
    isCut: answer?.isCut,
    isWaiting: typed !== '' && !answer && !error,
    error,
  };
}

export function noHitsText({ isWaiting, error }: { isWaiting: boolean; error: Error | null }): string {
  if (isWaiting) return t('today.searching');
  if (error) return t('today.searchFailedTryAgain');
  return t('today.nothingWasFound');
}

export function Choices({ label, choices, empty }: { label: string; choices: Choice[]; empty: string }) {
  return (
    <Combobox.Options aria-label={label}>
      {choices.map(({ value, icon: Icon, title, detail }) => (
        <Combobox.Option key={value} value={value}>
          <Group gap="sm" wrap="nowrap">
            <Icon size={16} style={{ flex: 'none' }} />
            <div style={{ minWidth: 0 }}>
              <Text size="sm" fw={600} truncate>
                {title}
              </Text>
              <Text size="xs" truncate>
                {detail}
              </Text>
            </div>
          </Group>
        </Combobox.Option>
      ))}
      {choices.length === 0 && (
        <Combobox.Empty role="option" aria-disabled aria-selected={false}>
          {empty}
        </Combobox.Empty>
      )}
    </Combobox.Options>
  );
}
