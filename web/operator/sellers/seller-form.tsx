import { useNavigate } from 'react-router';
import type { Body } from '../../api/client.ts';
import { call, invalidField } from '../../api/client.ts';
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
      label={t('See müüja oleme meie ise', 'This seller is our own company')}
      description={t(
        'Selle tarnete gaas läheb võrguarvele.',
        'The gas of its supplies goes on the network invoice.',
      )}
    />
  );
}

const Fields = () => (
  <>
    <TextField name="name" label={t('Nimi', 'Name')} required />
    <div className="fields">
      <TextField name="code" label={t('Registrikood', 'Registry code')} inputMode="numeric" required />
      <TextField name="vatNumber" label={t('KMKR number', 'VAT number')} />
    </div>
    <TextField name="email" label={t('E-post', 'Mail address')} inputMode="email" />
    <AddressFields />
    <CheckField
      name="jointInvoice"
      label={t('Ühisarve leping', 'Joint-invoice agreement')}
      description={t(
        'Müüja maksab oma klientide võrguarved.',
        "The seller pays its customers' network invoices.",
      )}
    />
    <OperatorField />
  </>
);

export function NewSeller({ known }: { known: Seller[] }) {
  const navigate = useNavigate();
  async function add({ eic, ...body }: Facts & { eic: string }) {
    const same = known.find((seller) => seller.eic === eic);
    // Saving would write over that seller.
    if (same) throw invalidField('eic', `${t('See on juba kasutusel', 'This is taken')}: ${same.name}`);
    return call('PUT /sellers/{eic}', { params: { eic }, body });
  }
  return (
    <FormDialog
      button={{ variant: 'filled' }}
      title={t('Lisa müüja', 'Add a seller')}
      send={add}
      onDone={({ eic }) => void navigate(`/sellers/${eic}`)}
    >
      <TextField
        name="eic"
        label={t('Turuosalise EIC', 'EIC as a market participant')}
        placeholder="38X…"
        required
      />
      <Fields />
    </FormDialog>
  );
}

export function EditSeller({ seller }: { seller: Seller }) {
  return (
    <FormDialog
      title={t('Muuda andmeid', 'Change the details')}
      initial={seller}
      send={({ changesOn, ...facts }: Facts & { changesOn?: string }) =>
        call('PUT /sellers/{eic}', {
          params: { eic: seller.eic },
          body: { ...facts, validFrom: changesOn ?? facts.validFrom },
        })
      }
      done={t('Müüja andmed on salvestatud', 'The seller is saved')}
    >
      {(current) => (
        <>
          <Fields />
          {current('jointInvoice') === seller.jointInvoice &&
          !current('isOperator') === !seller.isOperator ? (
            <DayField
              name="validFrom"
              label={t('Kehtib alates', 'In force from')}
              description={t(
                'Tühjaks jättes parandatakse andmed kogu aja kohta.',
                'Left blank, the details are corrected for all time.',
              )}
            />
          ) : (
            // It starts blank: on the day of the last change, this one would undo that for all the months since.
            <DayField
              name="changesOn"
              label={t('Muudatus kehtib alates', 'The change holds from')}
              required
            />
          )}
        </>
      )}
    </FormDialog>
  );
}
