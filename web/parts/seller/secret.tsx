import { Button, Code, CopyButton, Group } from '@mantine/core';
import { useState } from 'react';
import { t } from '../../words/language.ts';

export function Secret({ value, isShownAtFirst = false }: { value: string; isShownAtFirst?: boolean }) {
  const [isShown, setIsShown] = useState(isShownAtFirst);
  return (
    <Group gap="xs">
      {isShown ? (
        <Code style={{ overflowWrap: 'anywhere' }}>{value}</Code>
      ) : (
        <Button variant="default" size="compact-xs" onClick={() => setIsShown(true)}>
          {t('common.show')}
        </Button>
      )}
      <CopyButton value={value}>
        {({ copied, copy }) => (
          <Button variant="default" size="compact-xs" onClick={copy}>
            {copied ? t('common.copied') : t('common.copy')}
          </Button>
        )}
      </CopyButton>
    </Group>
  );
}
