import type { ButtonProps } from '@mantine/core';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import type { Disconnection } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { ChoiceField, DayField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { IN_ROW } from '../../../parts/account/cells.tsx';
import { t } from '../../../words/language.ts';
import { useCurrent } from '../../customers/form-parts.tsx';
import { useCustomer } from '../../search/names.ts';
import { CustomerField, pickedId } from '../../search/pickers.tsx';
import { choicesOf, useTerms } from '../../terms.ts';
import { ContractField, useRunningContracts } from './contract-field.tsx';
import { CutCheck } from './cut-check.tsx';
import type { Heating } from './heating.tsx';
import { HeatingField, saveHeating } from './heating.tsx';

export const GROUNDS = {
  debt: t('money.debt'),
  danger: t('money.danger'),
  'unlawful-use': t('common.unlawfulUse'),
  breach: t('money.breachOfContract'),
};

const MEASURES = { cut: t('money.cut'), limit: t('money.limitOnCapacity') };

type Cut = Body<'POST /contracts/{id}/disconnections'>;

function HeatingOfChosen({ customerId }: { customerId: string }) {
  const [running, chosen] = [useRunningContracts(customerId), useCurrent('id')];
  const contract = running?.length === 1 ? running[0] : running?.find(({ id }) => id === chosen);
  return <HeatingField contractId={contract?.id} />;
}

export function NewNotice({ customerId, button }: { customerId: string; button?: ButtonProps }) {
  const isPerson = useCustomer(customerId)?.kind === 'person';
  return (
    <FormDialog
      button={button}
      title={t('money.warnOfDisconnection')}
      lead={t('money.disconnectionNoticeLead')}
      send={async ({ id, ...heating }: { id: string } & Heating) => {
        // First, as the notice names the day.
        await saveHeating(id, heating);
        return call('POST /contracts/{id}/disconnection-notices', { params: { id }, body: {} });
      }}
      sendLabel={t('money.sendNotice')}
      done={t('money.noticeIsMade')}
      isDangerous
    >
      <ContractField customerId={customerId} />
      {isPerson && <HeatingOfChosen customerId={customerId} />}
    </FormDialog>
  );
}

export function NewUrgentCut() {
  const { today } = useSession();
  const { debt: _, breach: _breach, ...byLaw } = GROUNDS;
  const byTerms = choicesOf(useTerms().breachGrounds.filter(({ withoutNotice }) => withoutNotice));
  const groundOf = (chosen = '') => (chosen in byLaw ? {} : { ground: 'breach' as const, breach: chosen });
  return (
    <FormDialog
      title={t('money.cutWithoutNotice')}
      lead={t('money.urgentCutLead')}
      initial={{ day: today, measure: 'cut' }}
      send={({ id, customerId: _customer, ...body }: Cut & { id: string; customerId: string }) =>
        call('POST /contracts/{id}/disconnections', {
          params: { id },
          body: { ...body, ...groundOf(body.ground) },
        })
      }
      isDangerous
    >
      {(current) => (
        <>
          <CustomerField name="customerId" required />
          <ContractField key={pickedId(current('customerId'))} customerId={pickedId(current('customerId'))} />
          <ChoiceField name="ground" label={t('common.ground')} choices={{ ...byLaw, ...byTerms }} required />
          <CutFields />
        </>
      )}
    </FormDialog>
  );
}

const CutFields = () => (
  <div className="fields">
    <ChoiceField name="measure" label={t('money.whatWasDone')} choices={MEASURES} required />
    <DayField name="day" label={t('common.day')} required />
  </div>
);

/** For debt, unless a `breach` is named. */
export function RecordCut({
  of: { id, earliestDay = '' },
  breach,
}: {
  of: { id: string; earliestDay?: string };
  breach?: string;
}) {
  const { today } = useSession();
  return (
    <FormDialog
      button={IN_ROW}
      title={t('money.recordCut')}
      lead={t('money.jaotusSwitchesNothingOff')}
      initial={{ day: today, measure: earliestDay <= today ? 'cut' : undefined }}
      send={(body: Cut) =>
        call('POST /contracts/{id}/disconnections', {
          params: { id },
          body: breach ? { ...body, ground: 'breach', breach } : body,
        })
      }
      isDangerous
    >
      <CutFields />
    </FormDialog>
  );
}

export const CheckCut = ({ contractId: id, breach }: { contractId: string; breach?: string }) => (
  <CutCheck
    ask={({ day }) =>
      call('GET /contracts/{id}/disconnection-check', {
        params: { id },
        query: { day, ground: breach ? 'breach' : 'debt', breach },
      })
    }
  />
);

export function RecordHardship({ of: { id, customerId } }: { of: Disconnection }) {
  if (useCustomer(customerId)?.kind !== 'person') return null;
  return (
    <FormDialog
      button={IN_ROW}
      title={t('money.hardship')}
      lead={t('money.hardshipLead')}
      send={() => call('POST /contracts/{id}/hardship-proofs', { params: { id }, body: {} })}
      sendLabel={t('money.iHaveSeenProof')}
    />
  );
}

export function RecordMending({ of: { id } }: { of: Disconnection }) {
  return (
    <FormDialog
      button={IN_ROW}
      title={t('money.breachIsMended')}
      initial={{ day: useSession().today }}
      send={(body: { day: string }) => call('POST /contracts/{id}/mendings', { params: { id }, body })}
    >
      <DayField name="day" label={t('common.readingDay')} required />
    </FormDialog>
  );
}
