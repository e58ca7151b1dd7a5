import { Section } from '../../kit/page.tsx';
import { t } from '../../words/language.ts';
import { MeterFile } from '../files/meter-file.tsx';
import type { StepProps } from './onward.tsx';
import { Onward } from './onward.tsx';
import { useFirstMonth } from './progress.ts';

export function MetersStep(props: StepProps) {
  const month = useFirstMonth();
  return (
    <>
      <Section title={t('setup.addMeterData')} lead={t('setup.remotelyReadMetersFile', { month })}>
        <MeterFile />
      </Section>
      <Onward {...props} />
    </>
  );
}
