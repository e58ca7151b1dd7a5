import { Button, Group, Menu } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import type { ComponentType } from 'react';
import { useState } from 'react';
import { t } from '../../../words/language.ts';
import { useTerms } from '../../terms.ts';
import { ChangePackage, CorrectTerms } from './changes.tsx';
import type { About, DialogProps } from './dialog.ts';
import { NonRenewal, Notice, TakeBack, Withdrawal } from './endings.tsx';
import { MoveInDay, MoveOutDay } from './handover-day.tsx';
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
  { title: t('customers.changePackage'), Dialog: ChangePackage, applies: isLive, isCommon: true },
  {
    title: t('customers.move'),
    Dialog: Move,
    applies: (about) => isLive(about) && isNotHandedOver(about),
    isCommon: true,
  },
  {
    title: t('customers.changeMoveInDay'),
    Dialog: MoveInDay,
    applies: ({ standing }) => standing.takesOverFrom,
  },
  {
    title: t('customers.changeMoveOutDay'),
    Dialog: MoveOutDay,
    applies: ({ standing }) => standing.passesOn,
  },
  { title: t('common.endContract'), Dialog: Notice, applies: isLive },
  {
    title: t('customers.doNotRenew'),
    Dialog: NonRenewal,
    applies: ({ standing }) => standing.term,
  },
  {
    title: t('customers.recordWithdrawal'),
    Dialog: Withdrawal,
    // One that was received in time may be recorded after the deadline.
    applies: (about) => isLive(about) && about.contract.distance,
  },
  {
    title: t('customers.passToHeir'),
    Dialog: Succession,
    applies: (about) => isLive(about) && isNotHandedOver(about),
  },
  {
    title: t('customers.takeBackEnding'),
    Dialog: TakeBack,
    applies: ({ contract }) => contract.ending,
  },
  { title: t('customers.tellOfVisit'), Dialog: Visit, applies: isLive, rule: 'access' },
  {
    title: t('customers.warnOfBreach'),
    Dialog: WarnOfBreach,
    applies: isRunning,
    rule: 'breaches',
  },
  {
    title: t('customers.warnOfLateReadings'),
    Dialog: ReadingWarning,
    applies: (about) => isRunning(about) && about.point.metering === 'register',
    rule: 'lateReadings',
  },
  {
    title: t('customers.recordCustomerDeath'),
    Dialog: Death,
    applies: isRunning,
    rule: 'succession',
  },
  {
    title: t('customers.nanoGeneration'),
    Dialog: NanoGeneration,
    applies: isLive,
    rule: 'nanoGeneration',
  },
  {
    title: t('customers.consentForSeller'),
    Dialog: DataConsent,
    applies: isLive,
    rule: 'dataConsent',
  },
  { title: t('customers.correctTerms'), Dialog: CorrectTerms, applies: () => true },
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
            {t('common.more')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {actions
            .filter(({ isCommon }) => !isCommon)
            .map((action) => (
              <Menu.Item key={action.title} aria-haspopup="dialog" onClick={() => setOpen(action)}>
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
