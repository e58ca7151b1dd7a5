import { useNavigate } from 'react-router';
import type { Body } from '../../api/client.ts';
import { call, invalidField } from '../../api/client.ts';
import { recordAt } from '../../api/records.ts';
import type { Seller } from '../../api/schema.d.ts';
import { AddressFields } from '../../kit/form/address.tsx';
import { CheckField, DayField, TextField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { t } from '../../words/language.ts';
import { useTerms } from '../terms.ts';

type Facts = Body<'PUT /sellers/{eic}'>;

function OperatorField() {
  if (!useTerms().clauses.gasSale) return null;
  return (
    <CheckField
      name="isOperator"
      label={t('sellers.sellerOurOwnCompany')}
      description={t('sellers.ownCompanyHint')}
    />
  );
}

const Fields = () => (
  <>
    <TextField name="name" label={t('sellers.name')} required />
    <div className="fields">
      <TextField name="code" label={t('common.registryCode')} inputMode="numeric" required />
      <TextField name="vatNumber" label={t('common.vatNumber')} />
    </div>
    <TextField name="email" label={t('common.mailAddress')} inputMode="email" />
    <AddressFields />
    <CheckField
      name="jointInvoice"
      label={t('sellers.jointInvoiceAgreement')}
      description={t('sellers.jointInvoiceHint')}
    />
    <OperatorField />
  </>
);

export function NewSeller({ known }: { known: Seller[] }) {
  const navigate = useNavigate();
  async function add({ eic, ...body }: Facts & { eic: string }) {
    const same = known.find((seller) => seller.eic === eic);
    // Saving would write over that seller.
    if (same) throw invalidField('eic', t('sellers.thisIsTaken', { name: same.name }));
    return call('PUT /sellers/{eic}', { params: { eic }, body });
  }
  return (
    <FormDialog
      button={{ variant: 'filled' }}
      title={t('common.addSeller')}
      send={add}
      onDone={({ eic }) => void navigate(`/sellers/${eic}`)}
    >
      <TextField name="eic" label={t('sellers.eicAsMarketParticipant')} placeholder="38X…" required />
      <Fields />
    </FormDialog>
  );
}

export function EditSeller({ seller: { eic } }: { seller: Seller }) {
  return (
    <FormDialog
      title={t('sellers.changeDetails')}
      edits={recordAt('GET /sellers/{eic}', { params: { eic } })}
      send={({ changesOn, ...facts }: Facts & { changesOn?: string }, _, { over }) =>
        call('PUT /sellers/{eic}', {
          params: { eic },
          body: { ...facts, validFrom: changesOn ?? facts.validFrom },
          over,
        })
      }
      done={t('sellers.sellerIsSaved')}
    >
      {(current, seller) => (
        <>
          <Fields />
          {current('jointInvoice') === seller.jointInvoice &&
          !current('isOperator') === !seller.isOperator ? (
            <DayField
              name="validFrom"
              label={t('sellers.inForceFrom')}
              description={t('sellers.leftBlankDetailsCorrected')}
            />
          ) : (
            // It starts blank: on the day of the last change, this one would undo that for all the months since.
            <DayField name="changesOn" label={t('sellers.changeHoldsFrom')} required />
          )}
        </>
      )}
    </FormDialog>
  );
}
