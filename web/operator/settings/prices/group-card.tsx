import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { CheckField, DecimalField, NumberField } from '../../../kit/form/fields.tsx';
import { Section } from '../../../kit/page.tsx';
import { t } from '../../../words/language.ts';
import { parseDecimal } from '../../../words/parse.ts';
import { unitText } from '../../../words/units.ts';
import type { Figure, PriceGroup } from './figures.ts';
import { figureIn, priceText, riseText } from './figures.ts';
import type { PriceList } from './lists.ts';

interface Props {
  old: PriceList;
  current: (name: string) => unknown;
}

function FigureRow({ figure, old, current }: Props & { figure: Figure }) {
  const name = `priceList.${figure.path}`;
  const Field = figure.unit === 'm³' ? NumberField : DecimalField;
  const before = figureIn(old, figure);
  const unit = unitText(figure.unit);
  return (
    <div className="price-row">
      <span>
        {figure.label} <small>{unit}</small>
      </span>
      <span>{priceText(before)}</span>
      <Field name={name} label="" aria-label={`${figure.label}, ${unit}`} required={!figure.isOptional} />
      <small>{riseText(before, parseDecimal(String(current(name))))}</small>
    </div>
  );
}

/** A package's prices, the old beside the new. */
export function GroupCard({ group, actions, ...props }: Props & { group: PriceGroup; actions?: ReactNode }) {
  return (
    <Section title={group.title} actions={actions}>
      <div>
        <div className="price-row heading">
          <span />
          <span>{t('settings.oldPrice')}</span>
          <span>{t('settings.newPrice')}</span>
          <span />
        </div>
        {group.figures.map((figure) => (
          <FigureRow key={figure.path} figure={figure} {...props} />
        ))}
      </div>
      {group.isIllustrative && (
        <Alert color="yellow" role="note" p="xs">
          <CheckField
            name={`real.${group.path}`}
            label={t('settings.theseAreOurRealPrices')}
            description={t('settings.oldPricesAreIllustrative')}
          />
        </Alert>
      )}
    </Section>
  );
}
