import type { TextInputProps } from '@mantine/core';
import { Checkbox, NativeSelect, TextInput, Textarea } from '@mantine/core';
import { dayText, typedInstant } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { parseDay, parseDecimal, parseIban, parseInstant, parseMonth } from '../../words/parse.ts';
import { unitText } from '../../words/units.ts';
import type { Codec } from './state.ts';
import { useField } from './state.ts';

export interface FieldProps {
  name: string;
  label: string;
  /** Shown under the field. */
  description?: string;
  required?: boolean;
}

const TEXT: Codec<string> = { blank: '', show: String, read: (text) => text };
const HELP_BELOW = { inputWrapperOrder: ['label', 'input', 'description', 'error'] } satisfies TextInputProps;

function fieldOf(codec: Partial<Codec<string>>, preset: TextInputProps = {}) {
  return function Field({
    name,
    unit,
    ...props
  }: FieldProps & Omit<TextInputProps, 'name'> & { unit?: string }) {
    const { typed, error, set } = useField(name, { ...TEXT, ...codec }, props.required, {
      label: props.label as string,
      text: (value) => [(codec.show ?? String)(value), unit && unitText(unit)].join(' ').trim(),
    });
    const suffix = unit && {
      rightSection: unitText(unit),
      rightSectionWidth: 24 + 8 * unitText(unit).length,
      rightSectionProps: { style: { fontSize: 13 } },
    };
    return (
      <TextInput
        autoComplete="off"
        {...HELP_BELOW}
        {...preset}
        {...suffix}
        {...props}
        name={name}
        value={typed}
        error={error}
        onChange={({ target }) => set(target.value)}
      />
    );
  };
}

const DECIMAL = {
  show: (value: string | number) => String(value).replace('.', t('common.decimalMark')),
  hint: t('common.typeNumberSuchAs'),
};

export const TextField = fieldOf({});
export const IbanField = fieldOf({ read: parseIban });

/** Its value is a decimal string, as the API takes sums and quantities. */
export const DecimalField = fieldOf({ ...DECIMAL, read: parseDecimal }, { inputMode: 'decimal' });

/** Its value is a number, as the API takes fuses and counts. */
export const NumberField = fieldOf(
  { ...DECIMAL, read: (text) => parseDecimal(text) && Number(parseDecimal(text)) },
  { inputMode: 'decimal' },
);

export const DayField = fieldOf(
  {
    show: dayText,
    read: parseDay,
    hint: t('common.typeDaySuchAs'),
  },
  { placeholder: t('common.ddMmYyyy') },
);

export const MonthField = fieldOf(
  {
    show: dayText,
    read: parseMonth,
    hint: t('common.typeMonthSuchAs'),
  },
  { placeholder: t('common.mmYyyy') },
);

export const InstantField = fieldOf(
  {
    show: typedInstant,
    read: parseInstant,
    hint: t('common.typeTimeSuchAs'),
  },
  { placeholder: t('common.ddMmYyyyHhMm') },
);

export function LongTextField({ name, rows = 4, ...props }: FieldProps & { rows?: number }) {
  const { typed, error, set } = useField(name, TEXT, props.required, { label: props.label, text: String });
  return (
    <Textarea
      {...HELP_BELOW}
      {...props}
      name={name}
      rows={rows}
      resize="vertical"
      value={typed}
      error={error}
      onChange={({ target }) => set(target.value)}
    />
  );
}

/** `choices` has each value's label. */
export function ChoiceField({
  name,
  choices,
  ...props
}: FieldProps & { choices: Partial<Record<string, string>> }) {
  const { typed, error, set } = useField(name, TEXT, props.required, {
    label: props.label,
    text: (value) => choices[value],
  });
  const data = [
    ...(props.required && typed ? [] : [{ value: '', label: props.required ? t('common.choose') : '–' }]),
    ...Object.entries(choices).map(([value, label = value]) => ({ value, label })),
  ];
  return (
    <NativeSelect
      {...HELP_BELOW}
      {...props}
      name={name}
      data={data}
      value={typed}
      error={error}
      onChange={({ target }) => set(target.value)}
    />
  );
}

const CHECK: Codec<boolean> = { blank: false, show: Boolean, read: Boolean };

export function CheckField({ name, ...props }: Omit<FieldProps, 'required'>) {
  const { typed, error, set } = useField(name, CHECK, false, { label: props.label });
  return (
    <Checkbox
      {...props}
      name={name}
      checked={typed}
      error={error}
      onChange={({ target }) => set(target.checked)}
    />
  );
}
