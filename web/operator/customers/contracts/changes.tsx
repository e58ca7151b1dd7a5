import type { Answer, Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useSession } from '../../../api/session.ts';
import { tellDone } from '../../../kit/actions.tsx';
import { CheckField, DayField } from '../../../kit/form/fields.tsx';
import { FormModal } from '../../../kit/form/form.tsx';
import { isPositive } from '../../../parts/account/sums.ts';
import { addMonths } from '../../../words/days.ts';
import { dayText, eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { MoreFields } from '../form-parts.tsx';
import type { DialogProps } from './dialog.ts';
import { GivenOnField } from './endings.tsx';
import { PackageField, usePackageName } from './packages.tsx';
import { correct } from './particulars.tsx';
import type { ContractBody } from './terms-fields.tsx';
import { TermsFields } from './terms-fields.tsx';

const CHANGE = 'POST /contracts/{id}/package-changes';

function tellChange({ firstDay, fee }: Answer<typeof CHANGE>) {
  const cost = isPositive(fee) ? eurosText(fee) : t('tasuta', 'free');
  tellDone(
    t(
      `Uus pakett kehtib alates ${dayText(firstDay)} (${cost})`,
      `The new package starts on ${dayText(firstDay)} (${cost})`,
    ),
  );
}

export function ChangePackage({ contract: { id }, standing, point, modal }: DialogProps) {
  const { today } = useSession();
  const held = usePackageName()(standing.package);
  return (
    <FormModal
      {...modal}
      lead={t(
        `Praegu on ${held}. Uus pakett algab esimesest kuust, mida tingimused lubavad. Kui eelmisest vahetusest on alla aasta, võib lisanduda tasu.`,
        `It is on ${held}. The new one starts with the first month that the terms allow. There may be a fee if the last change was under a year ago.`,
      )}
      initial={{ givenOn: today }}
      send={(body: Body<typeof CHANGE>) => call(CHANGE, { params: { id }, body })}
      sendLabel={modal.title}
      onDone={tellChange}
    >
      <PackageField eic={point.eic} usualDay={`${addMonths(today, 1)}-01`} />
      <MoreFields>
        <div className="fields">
          <GivenOnField />
          <DayField name="firstDay" label={t('Muu algus', 'Another first day')} />
        </div>
        <CheckField
          name="forced"
          label={t('Võrguettevõtja algatusel, tasuta', "The operator's own doing, which is free")}
        />
      </MoreFields>
    </FormModal>
  );
}

export function CorrectTerms({ contract, point, modal }: DialogProps) {
  return (
    <FormModal
      {...modal}
      size="lg"
      lead={t(
        'Parandus kehtib lepingu algusest. Kui summad muutuvad, tuleb vahe järgmisele arvele.',
        "A correction holds from the contract's start. If sums change, the difference goes on the next invoice.",
      )}
      initial={contract}
      send={(values: ContractBody) => correct(contract, values)}
      done={t('Leping on parandatud', 'The contract is corrected')}
    >
      <div className="fields">
        <DayField name="firstDay" label={t('Esimene päev', 'First day')} required />
        <PackageField eic={point.eic} />
      </div>
      <TermsFields isGas={point.commodity === 'gas'} />
    </FormModal>
  );
}
