import { useDebouncedValue } from '@mantine/hooks';
import { use, useEffect, useEffectEvent, useState } from 'react';
import { FormContext, valuesOf } from '../kit/form/state.ts';

const PAUSE_MS = 300;

/** Asks about the reading in the form around while it is typed. */
export function useIsFarOff<Values>(ask: (values: Values) => Promise<{ isFarOff: boolean }>): boolean {
  const { readings, typed } = use(FormContext)!;
  const [current, setCurrent] = useState<string>();
  // The fields above have been read by now.
  useEffect(() => {
    const isWhole = readings.values().every((one) => 'value' in one);
    setCurrent(isWhole ? JSON.stringify({ ...valuesOf(readings), isSure: undefined }) : undefined);
  }, [readings, typed]);
  const [asked] = useDebouncedValue(current, PAUSE_MS);
  const [farOff, setFarOff] = useState<string>();
  const answer = useEffectEvent(async (text: string) => {
    // A fault is told when the form is sent.
    const doubt = await ask(JSON.parse(text) as Values).catch(() => undefined);
    if (doubt?.isFarOff) setFarOff(text);
  });
  useEffect(() => {
    if (asked) void answer(asked);
  }, [asked]);
  return farOff !== undefined && farOff === current;
}
