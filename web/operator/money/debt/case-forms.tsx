import type { ButtonProps } from '@mantine/core';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import type { Disconnection } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { ChoiceField, DayField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { IN_ROW, MAIN_IN_ROW } from '../../../parts/account/cells.tsx';
import { t } from '../../../words/language.ts';
import { useCustomer } from '../../search/names.ts';
import { CustomerField, pickedId } from '../../search/pickers.tsx';
import { choicesOf, useTerms } from '../../terms.ts';
import { ContractField } from './contract-field.tsx';

export const GROUNDS = {
  debt: t('Võlg', 'Debt'),
  danger: t('Oht', 'Danger'),
  'unlawful-use': t('Ebaseaduslik kasutamine', 'Unlawful use'),
  breach: t('Lepingurikkumine', 'A breach of the contract'),
};

const MEASURES = { cut: t('Katkestamine', 'A cut'), limit: t('Võimsuse piiramine', 'A limit on capacity') };

type Cut = Body<'POST /contracts/{id}/disconnections'>;

export function NewNotice({ customerId, button }: { customerId: string; button?: ButtonProps }) {
  return (
    <FormDialog
      button={button}
      title={t('Hoiata katkestamisest', 'Warn of disconnection')}
      lead={t(
        'Klient saab teate võla, varaseima katkestuspäeva ja oma õigustega. Päevi loetakse teate väljasaatmisest. Uus hoiatus alustab arvestust otsast.',
        'The customer is told the debt, the earliest day and their rights. The days count from when the notice goes out. A new one starts the count again.',
      )}
      send={({ id }: { id: string }) =>
        call('POST /contracts/{id}/disconnection-notices', { params: { id }, body: {} })
      }
      sendLabel={t('Saada hoiatus', 'Send the notice')}
      done={t('Hoiatus on koostatud', 'The notice is made')}
      isDangerous
    >
      <ContractField customerId={customerId} />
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
      title={t('Katkestamine ilma hoiatuseta', 'A cut without notice')}
      lead={t(
        'Lubatud ainult ohu või ebaseadusliku kasutamise korral või kui tüüptingimused seda lubavad.',
        'Allowed only for danger or unlawful use, or where the terms say so.',
      )}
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
          <ChoiceField
            name="ground"
            label={t('Alus', 'Ground')}
            choices={{ ...byLaw, ...byTerms }}
            required
          />
          <CutFields />
        </>
      )}
    </FormDialog>
  );
}

const CutFields = () => (
  <div className="fields">
    <ChoiceField name="measure" label={t('Mida tehti', 'What was done')} choices={MEASURES} required />
    <DayField name="day" label={t('Kuupäev', 'Day')} required />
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
      title={t('Märgi katkestatuks', 'Record a cut')}
      lead={t(
        'Jaotus ise midagi välja ei lülita. Päeva, mil seadus seda ei luba, ei saa kirja panna.',
        'Jaotus switches nothing off. A day on which the law forbids it cannot be recorded.',
      )}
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

export function RecordHardship({ of: { id, customerId } }: { of: Disconnection }) {
  if (useCustomer(customerId)?.kind !== 'person') return null;
  return (
    <FormDialog
      button={IN_ROW}
      title={t('Makseraskus', 'Hardship')}
      lead={t(
        'Klient on tõendanud rasket haigust või töökoha kaotust. Elektri puhul lükkab see katkestamise edasi.',
        'The customer has shown serious illness or the loss of a job. For electricity, that puts off a cut.',
      )}
      send={() => call('POST /contracts/{id}/hardship-proofs', { params: { id }, body: {} })}
      sendLabel={t('Tõend on esitatud', 'I have seen the proof')}
    />
  );
}

export function RecordMending({ of: { id } }: { of: Disconnection }) {
  return (
    <FormDialog
      button={IN_ROW}
      title={t('Rikkumine on kõrvaldatud', 'The breach is mended')}
      initial={{ day: useSession().today }}
      send={(body: { day: string }) => call('POST /contracts/{id}/mendings', { params: { id }, body })}
    >
      <DayField name="day" label={t('Päev', 'Day')} required />
    </FormDialog>
  );
}

export function RecordReconnection({ of: { id, paidOn, mendedOn } }: { of: Disconnection }) {
  const { today } = useSession();
  return (
    <FormDialog
      button={(paidOn ?? mendedOn) ? MAIN_IN_ROW : IN_ROW}
      title={t('Märgi taastatuks', 'Record reconnection')}
      initial={{ day: today }}
      send={(body: { day: string }) => call('POST /contracts/{id}/reconnections', { params: { id }, body })}
    >
      <DayField name="day" label={t('Ühendus taastati', 'Reconnected on')} required />
    </FormDialog>
  );
}
