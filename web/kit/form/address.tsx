import { use } from 'react';
import { t } from '../../words/language.ts';
import { TextField } from './fields.tsx';
import { FormContext, valueAt } from './state.ts';

/** As the check of the customer sheet judges it. */
function doubtOf(postcode: string, mayBeAbroad: boolean): string | undefined {
  const digits = /^(?:EE[ -]?)?([1-9]\d) ?(\d{3})$/i.exec(postcode)?.slice(1).join('');
  if (!postcode || digits === postcode) return undefined;
  if (digits) return t('common.inEstoniaThisIsWritten', { digits });
  if (mayBeAbroad && /^(?!EE)[A-Z]{1,3}-\d[\d -]{2,}$/i.test(postcode)) return undefined;
  const rule = t('common.estonianPostcodeFiveDigits');
  return mayBeAbroad ? `${rule} ${t('common.foreignOneMayStay')}` : rule;
}

/** An odd postcode gets a warning, and can be sent all the same. */
function PostcodeField({ name, mayBeAbroad }: { name: string; mayBeAbroad: boolean }) {
  const { typed, initial } = use(FormContext)!;
  const postcode = ((typed[name] ?? valueAt(initial, name) ?? '') as string).trim();
  return (
    <TextField
      name={name}
      label={t('common.postcode')}
      inputMode={mayBeAbroad ? 'text' : 'numeric'}
      description={doubtOf(postcode, mayBeAbroad)}
      descriptionProps={{ role: 'status', c: 'var(--mantine-color-yellow-light-color)' }}
      required
    />
  );
}

export function AddressFields({ name = 'address', inEstonia }: { name?: string; inEstonia?: boolean }) {
  return (
    <>
      <TextField name={`${name}.street`} label={t('common.streetAndNumber')} required />
      <div className="fields">
        <TextField name={`${name}.city`} label={t('common.townOrVillage')} required />
        <PostcodeField name={`${name}.postcode`} mayBeAbroad={!inEstonia} />
      </div>
    </>
  );
}
