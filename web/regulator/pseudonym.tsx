import { Code, CopyButton, UnstyledButton } from '@mantine/core';
import { t } from '../words/language.ts';

const SHOWN = 10;

/** Its start tells rows apart. A click copies it whole, for asking the operator about it. */
export function Pseudonym({ of }: { of: string }) {
  return (
    <CopyButton value={of}>
      {({ copied, copy }) => (
        <UnstyledButton onClick={copy} title={t('regulator.copyPseudonym', { pseudonym: of })}>
          <Code className="figure">{copied ? t('common.copied') : `${of.slice(0, SHOWN)}…`}</Code>
        </UnstyledButton>
      )}
    </CopyButton>
  );
}
