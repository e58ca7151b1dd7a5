import './setup.css';
import { ThemeIcon, UnstyledButton } from '@mantine/core';
import { Check } from 'lucide-react';
import { useState } from 'react';
import { useInAddress } from '../../kit/choice-bar.tsx';
import { Page } from '../../kit/page.tsx';
import { Loaded } from '../../kit/states.tsx';
import { t } from '../../words/language.ts';
import { Company } from '../settings/company.tsx';
import { MovingInStep } from './data-migration-step.tsx';
import { DraftsStep } from './drafts-step.tsx';
import { MetersStep } from './meters-step.tsx';
import { PricesStep } from './prices-step.tsx';
import type { Progress, Step } from './progress.ts';
import { STEPS, useProgress } from './progress.ts';

const ORDER = Object.keys(STEPS) as Step[];

function Flow({ done, next }: Progress) {
  // Finishing a step must not take its result off the screen.
  const [first] = useState(next);
  const [step, setStep] = useInAddress('step', first, ORDER);
  const onNext = () => {
    setStep(ORDER[ORDER.indexOf(step) + 1]!);
    document.querySelector('main')?.focus();
    scrollTo(0, 0);
  };
  return (
    <>
      <ol className="setup-steps" aria-label={t('setup.steps')}>
        {ORDER.map((one, at) => (
          <li key={one}>
            <UnstyledButton aria-current={one === step ? 'step' : undefined} onClick={() => setStep(one)}>
              <ThemeIcon
                component="span"
                radius="xl"
                size={26}
                color={done[one] ? 'green' : undefined}
                variant={done[one] || one === step ? 'filled' : 'default'}
              >
                {done[one] ? <Check size={15} role="img" aria-label={t('common.done')} /> : at + 1}
              </ThemeIcon>
              <span className="step-name">{STEPS[one]}</span>
            </UnstyledButton>
          </li>
        ))}
      </ol>
      {step === 'company' && <Company sendLabel={t('setup.saveAndContinue')} onDone={onNext} />}
      {step === 'prices' && <PricesStep onNext={onNext} />}
      {step === 'customers' && <MovingInStep isDone={done.customers} onNext={onNext} />}
      {step === 'meters' && <MetersStep isDone={done.meters} onNext={onNext} />}
      {step === 'drafts' && <DraftsStep done={done} />}
    </>
  );
}

export default function SetupPage() {
  return (
    <Page title={t('common.settingUp')} lead={t('setup.fiveStepsFirstDraft')}>
      <Loaded query={useProgress()}>{(progress) => <Flow {...progress} />}</Loaded>
    </Page>
  );
}
