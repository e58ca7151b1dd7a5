import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { use, useEffect, useState } from 'react';
import { FormContext, valuesOf } from '../kit/form/state.ts';

const PAUSE_MS = 300;

/** Asks about the reading in the form around while it is typed. */
export function useIsFarOff<Values>(
  eic: string,
  ask: (values: Values) => Promise<{ isFarOff: boolean }>,
): boolean {
  const { readings, typed } = use(FormContext)!;
  const [current, setCurrent] = useState<string>();
  // The fields above have been read by now.
  useEffect(() => {
    const isWhole = readings.values().every((one) => 'value' in one);
    setCurrent(isWhole ? JSON.stringify({ ...valuesOf(readings), isSure: undefined }) : undefined);
  }, [readings, typed]);
  const [asked] = useDebouncedValue(current, PAUSE_MS);
  const { data } = useQuery({
    queryKey: ['reading doubt', eic, asked],
    queryFn: () => ask(JSON.parse(asked!) as Values),
    enabled: asked !== undefined,
    // Not again after the save, when its day is taken.
    staleTime: 'static',
    gcTime: 0,
  });
  return data?.isFarOff ?? false;
}
