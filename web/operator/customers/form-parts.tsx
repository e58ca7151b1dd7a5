import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { use, useEffect, useRef } from 'react';
import { DayField } from '../../kit/form/fields.tsx';
import { FormContext, valueAt } from '../../kit/form/state.ts';
import { t } from '../../words/language.ts';
import './customers.css';

/** What stands in a field of the form around, to show others by it. */
export function useCurrent(name: string): unknown {
  const { typed, initial } = use(FormContext)!;
  return typed[name] ?? valueAt(initial, name);
}

/** Rare fields. They are sent while folded too, and unfold if one has a fault. */
export function MoreFields({ label, children }: { label?: string; children: ReactNode }) {
  const { errors } = use(FormContext)!;
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const hasFault =
      Object.values(errors).some(Boolean) && details.current?.querySelector('[aria-invalid=true]');
    if (hasFault) details.current!.open = true;
  }, [errors]);
  return (
    <details ref={details} className="more-fields">
      <summary>{label ?? t('customers.moreDetails')}</summary>
      <Stack gap="sm" mt="xs">
        {children}
      </Stack>
    </details>
  );
}

export const ValidFromField = () => (
  <DayField
    name="validFrom"
    label={t('customers.validFrom')}
    description={t('customers.leaveBlankCorrectMistake')}
  />
);
