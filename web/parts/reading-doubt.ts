import { useDebouncedCallback } from '@mantine/hooks';
import { use, useEffect, useRef, useState } from 'react';
import { FormContext, valuesOf } from '../kit/form/state.ts';

const PAUSE_MS = 300;

/** Asks about the reading in the form around, at each pause in the typing. */
export function useIsFarOff(ask: (values: never) => Promise<{ isFarOff: boolean }>): boolean {
  const { readings, typed } = use(FormContext)!;
  const [isFarOff, setFarOff] = useState(false);
  const latest = useRef<object>(undefined);
  const askSoon = useDebouncedCallback(async (about: object) => {
    latest.current = about;
    const isWhole = [...readings.values()].every((one) => 'value' in one);
    // A fault is told when the form is sent.
    const doubt = isWhole ? await ask(valuesOf(readings) as never).catch(() => undefined) : undefined;
    if (latest.current === about) setFarOff(doubt?.isFarOff ?? false);
  }, PAUSE_MS);
  useEffect(() => askSoon(typed), [askSoon, typed]);
  return isFarOff;
}
