import { Alert, List, Text } from '@mantine/core';
import { Users } from 'lucide-react';
import { t } from '../../words/language.ts';
import type { Changed } from './changes.ts';

const show = (alert: HTMLElement | null) => alert?.scrollIntoView({ block: 'nearest' });

/** What someone else saved while the form was open. `typed` has the fields that keep what was typed here. */
export function Overtaken({ changes, typed }: { changes: Changed[]; typed: Record<string, unknown> }) {
  return (
    <Alert ref={show} color="yellow" title={t('common.someoneChangedThis')} icon={<Users size={18} />}>
      <List size="sm" mb="xs" style={{ overflowWrap: 'anywhere' }}>
        {changes.map(({ name, label, before, now }) => (
          <List.Item key={name}>
            {t('common.changedFromTo', { label, before, now })}
            {name in typed && (
              <Text size="sm" fw={600}>
                {t('common.yoursReplacesIt')}
              </Text>
            )}
          </List.Item>
        ))}
      </List>
      {changes.length === 0 && <Text size="sm">{t('common.changeIsNotInThisForm')}</Text>}
      <Text size="sm">{t('common.lookOverAndSaveAgain')}</Text>
    </Alert>
  );
}
