import { Button, Group, Menu } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import type { ComponentType } from 'react';
import { useState } from 'react';
import { t } from '../../../words/language.ts';
import { useTerms } from '../../terms.ts';
import { ChangePackage, CorrectTerms } from './changes.tsx';
import type { About, DialogProps } from './dialog.ts';
import { NonRenewal, Notice, TakeBack, Withdrawal } from './endings.tsx';
import { Move, Succession } from './handovers.tsx';
import { ReadingWarning, Visit, WarnOfBreach } from './letters.tsx';
import { DataConsent, Death, NanoGeneration } from './particulars.tsx';

interface Action {
  title: string;
  Dialog: ComponentType<DialogProps>;
  applies: (about: About) => unknown;
  isCommon?: boolean;
  /** The rule that the terms must have. */
  rule?: string;
}

const isLive = ({ standing }: About) => standing.state === 'running' || standing.state === 'upcoming';
const isRunning = ({ standing }: About) => standing.state === 'running';
const isNotHandedOver = ({ contract }: About) =>
  !['move', 'succession'].includes(contract.ending?.reason ?? '');

const ACTIONS: Action[] = [
  { title: t('Vaheta paketti', 'Change package'), Dialog: ChangePackage, applies: isLive, isCommon: true },
  {
    title: t('Kolimine', 'Move'),
    Dialog: Move,
    applies: (about) => isLive(about) && isNotHandedOver(about),
    isCommon: true,
  },
  { title: t('Lõpeta leping', 'End the contract'), Dialog: Notice, applies: isLive },
  {
    title: t('Loobu pikendamisest', 'Do not renew'),
    Dialog: NonRenewal,
    applies: ({ standing }) => standing.term,
  },
  {
    title: t('Taganemine', 'Withdrawal'),
    Dialog: Withdrawal,
    // One that was received in time may be recorded after the deadline.
    applies: (about) => isLive(about) && about.contract.distance,
  },
  {
    title: t('Anna üle pärijale', 'Pass to an heir'),
    Dialog: Succession,
    applies: (about) => isLive(about) && isNotHandedOver(about),
  },
  {
    title: t('Võta lõpetamine tagasi', 'Take back the ending'),
    Dialog: TakeBack,
    applies: ({ contract }) => contract.ending,
  },
  { title: t('Teata külastusest', 'Tell of a visit'), Dialog: Visit, applies: isLive, rule: 'access' },
  {
    title: t('Hoiata rikkumise eest', 'Warn of a breach'),
    Dialog: WarnOfBreach,
    applies: isRunning,
    rule: 'breaches',
  },
  {
    title: t('Hoiata hilinenud näitude eest', 'Warn of late readings'),
    Dialog: ReadingWarning,
    applies: (about) => isRunning(about) && about.point.metering === 'register',
    rule: 'lateReadings',
  },
  {
    title: t('Märgi kliendi surm', "Record the customer's death"),
    Dialog: Death,
    applies: isRunning,
    rule: 'succession',
  },
  {
    title: t('Nanotootmine', 'Nano-generation'),
    Dialog: NanoGeneration,
    applies: isLive,
    rule: 'nanoGeneration',
  },
  {
    title: t('Nõusolek müüjale', 'Consent for a seller'),
    Dialog: DataConsent,
    applies: isLive,
    rule: 'dataConsent',
  },
  { title: t('Paranda tingimusi', 'Correct the terms'), Dialog: CorrectTerms, applies: () => true },
];

export function ContractActions(about: About) {
  const [open, setOpen] = useState<Action>();
  const { clauses } = useTerms();
  const actions = ACTIONS.filter(({ applies, rule }) => applies(about) && (!rule || rule in clauses));
  return (
    <Group gap="xs">
      {actions
        .filter(({ isCommon }) => isCommon)
        .map((action) => (
          <Button key={action.title} variant="default" size="xs" onClick={() => setOpen(action)}>
            {action.title}
          </Button>
        ))}
      <Menu position="bottom-start">
        <Menu.Target>
          <Button variant="default" size="xs" rightSection={<ChevronDown size={14} />}>
            {t('Veel', 'More')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {actions
            .filter(({ isCommon }) => !isCommon)
            .map((action) => (
              <Menu.Item key={action.title} onClick={() => setOpen(action)}>
                {action.title}
              </Menu.Item>
            ))}
        </Menu.Dropdown>
      </Menu>
      {ACTIONS.map((action) => (
        <action.Dialog
          key={action.title}
          {...about}
          modal={{ title: action.title, opened: open === action, onClose: () => setOpen(undefined) }}
        />
      ))}
    </Group>
  );
}
