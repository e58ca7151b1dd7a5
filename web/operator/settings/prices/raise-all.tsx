import { Decimal } from 'decimal.js';
import { use } from 'react';
import { DecimalField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { FormContext } from '../../../kit/form/state.ts';
import { t } from '../../../words/language.ts';
import type { PriceGroup } from './figures.ts';
import { decimalsOf, figureIn, isPrice } from './figures.ts';
import type { PriceList } from './lists.ts';

/** Types every price of the form around it anew. */
export function RaiseAll({ old, groups }: { old: PriceList; groups: PriceGroup[] }) {
  const { type } = use(FormContext)!;
  function raise({ percent }: { percent: string }) {
    for (const figure of groups.flatMap(({ figures }) => figures).filter(isPrice)) {
      const before = figureIn(old, figure);
      if (!before) continue;
      const raised = new Decimal(percent)
        .plus(100)
        .times(before)
        .dividedBy(100)
        .toFixed(Math.max(2, decimalsOf(before)), Decimal.ROUND_HALF_UP);
      type(`priceList.${figure.path}`, raised.replace('.', t('common.decimalMark')));
    }
    return Promise.resolve();
  }
  return (
    <FormDialog
      title={t('settings.changeAllByPercentage')}
      lead={t('settings.newPricesWorkedOut')}
      send={raise}
      sendLabel={t('settings.workThemOut')}
    >
      <DecimalField
        name="percent"
        label={t('settings.change')}
        description={t('settings.cutHasMinusSign')}
        inputMode="text"
        unit="%"
        required
      />
    </FormDialog>
  );
}
