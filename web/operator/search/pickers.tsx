import { Combobox, TextInput, useCombobox } from '@mantine/core';
import { Check, Search } from 'lucide-react';
import { use, useEffect } from 'react';
import type { SearchHit } from '../../api/schema.d.ts';
import type { FieldProps } from '../../kit/form/fields.tsx';
import type { Codec } from '../../kit/form/state.ts';
import { FormContext, useField, valueAt } from '../../kit/form/state.ts';
import { To } from '../../kit/page.tsx';
import { addressText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { Choices, MAX_QUERY_LENGTH, choiceOf, noHitsText, useHits } from './hits.tsx';
import { useCustomer, usePoint } from './names.ts';

/** The words that are being typed, or the record that was picked. */
type Typed = string | { id: string };

const PICKED: Codec<Typed> = {
  blank: '',
  show: (id: string) => ({ id }),
  read: (typed) => (typeof typed === 'string' ? undefined : typed.id),
  hint: t('today.pickOneOfThoseFound'),
};

/** The id in what a form's `current(name)` gives for one of these fields. */
export const pickedId = (current: unknown) => (current as { id?: string } | undefined)?.id;

/** The id that stands in one of these fields of the form around. */
export function usePicked(name: string): string | undefined {
  const { typed, initial } = use(FormContext)!;
  return name in typed ? pickedId(typed[name]) : (valueAt(initial, name) as string | undefined);
}

type PickerProps = Omit<FieldProps, 'label'> & { label?: string };

function Picker({ kind, name, ...props }: FieldProps & { kind: SearchHit['kind']; placeholder: string }) {
  const { typed, error, set } = useField(name, PICKED, props.required, { label: props.label });
  const [text, id] = typeof typed === 'string' ? [typed] : ['', typed.id];
  const found = useHits(text, kind, 6);
  const customer = useCustomer(kind === 'customer' ? id : undefined);
  const point = usePoint(kind === 'point' ? id : undefined);
  const pickedText = customer?.name ?? (point ? `${addressText(point.address)} · ${point.eic}` : id);

  const store = useCombobox();
  const { selectFirstOption } = store;
  const best = found.hits[0]?.id;
  useEffect(() => {
    if (best) selectFirstOption();
  }, [selectFirstOption, best]);
  const pick = (value: string) => {
    set({ id: value });
    store.closeDropdown();
  };
  return (
    <Combobox store={store} onOptionSubmit={pick} keepMounted={false}>
      <Combobox.Target withExpandedAttribute>
        <TextInput
          {...props}
          name={name}
          maxLength={MAX_QUERY_LENGTH}
          inputWrapperOrder={['label', 'input', 'description', 'error']}
          leftSection={id ? <Check size={15} color="var(--accent)" /> : <Search size={15} />}
          value={pickedText ?? text}
          error={error}
          onFocus={({ target }) => id && target.select()}
          onBlur={() => store.closeDropdown()}
          onChange={({ target }) => {
            set(target.value);
            (target.value.trim() ? store.openDropdown : store.closeDropdown)();
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown>
        <Choices label={t('common.found')} choices={found.hits.map(choiceOf)} empty={noHitsText(found)} />
      </Combobox.Dropdown>
    </Combobox>
  );
}

/** Its value is a customer's id. */
export const CustomerField = ({ label = t('common.customer'), ...props }: PickerProps) => (
  <Picker kind="customer" label={label} placeholder={t('common.nameCodeOrAddress')} {...props} />
);

/** Its value is an EIC. */
export const PointField = ({ label = t('common.meteringPoint'), ...props }: PickerProps) => (
  <Picker kind="point" label={label} placeholder={t('common.addressOrEic')} {...props} />
);

export function CustomerLink({ id }: { id: string }) {
  return <To path={`/customers/${id}`}>{useCustomer(id)?.name ?? id}</To>;
}

/** A point by its address. */
export function PointLink({ eic }: { eic: string }) {
  const point = usePoint(eic);
  return <To path={`/points/${eic}`}>{point ? addressText(point.address) : eic}</To>;
}
