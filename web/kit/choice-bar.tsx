import { ActionIcon, Button, Group, Text } from '@mantine/core';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useSearchParams } from 'react-router';
import { addMonths } from '../words/days.ts';
import { monthText } from '../words/format.ts';
import { t } from '../words/language.ts';

/** State that is kept in the address, so that a view can be linked to and survives a reload. */
export function useInAddress<Value extends string>(
  name: string,
  fallback: Value,
  allowed?: RegExp | readonly Value[],
) {
  const [search, setSearch] = useSearchParams();
  const given = search.get(name) as Value | null;
  const isAllowed =
    given !== null && (allowed instanceof RegExp ? allowed.test(given) : (allowed?.includes(given) ?? true));
  const set = (value: Value) =>
    setSearch({ ...Object.fromEntries(search), [name]: value }, { replace: true, preventScrollReset: true });
  return [isAllowed ? given : fallback, set] as const;
}

export const useMonthInAddress = (fallback: string) =>
  useInAddress('month', fallback, /^20\d\d-(0[1-9]|1[0-2])$/);

interface Chosen<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

/** A page's tabs, or a list's filter. It wraps on a phone. */
export function ChoiceBar<Value extends string>({
  label,
  choices,
  value,
  onChange,
}: Chosen<Value> & { label: string; choices: Partial<Record<Value, string>> }) {
  return (
    <Group role="group" aria-label={label} gap={6}>
      {(Object.entries(choices) as [Value, string][]).map(([choice, text]) => (
        <Button
          key={choice}
          size="xs"
          radius="xl"
          variant={choice === value ? 'filled' : 'default'}
          aria-pressed={choice === value}
          onClick={() => onChange(choice)}
        >
          {text}
        </Button>
      ))}
    </Group>
  );
}

function Stepper({ text, onStep }: { text: string; onStep: (by: number) => void }) {
  return (
    <Group gap={6} wrap="nowrap">
      <ActionIcon variant="default" size="lg" aria-label={t('common.previous')} onClick={() => onStep(-1)}>
        <ChevronLeft size={18} />
      </ActionIcon>
      <Text fw={600} px="xs" ta="center" aria-live="polite" className="figure">
        {text}
      </Text>
      <ActionIcon variant="default" size="lg" aria-label={t('common.next')} onClick={() => onStep(1)}>
        <ChevronRight size={18} />
      </ActionIcon>
    </Group>
  );
}

export const MonthStepper = ({ value, onChange }: Chosen<string>) => (
  <Stepper text={monthText(value)} onStep={(by) => onChange(addMonths(value, by))} />
);

export const YearStepper = ({ value, onChange }: Chosen<string>) => (
  <Stepper text={value} onStep={(by) => onChange(String(Number(value) + by))} />
);
