import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../words/language.ts';

export interface StepProps {
  isDone: boolean;
  onNext: () => void;
}

/** A step can be passed over, but only one that is done invites it. */
export function Onward({ isDone, onNext, children }: StepProps & { children?: ReactNode }) {
  return (
    <Group justify="end" gap="xs">
      {isDone && children}
      <Button variant={isDone ? 'filled' : 'subtle'} onClick={onNext}>
        {isDone ? t('setup.continue') : t('setup.skipForNow')}
      </Button>
      {!isDone && children}
    </Group>
  );
}
