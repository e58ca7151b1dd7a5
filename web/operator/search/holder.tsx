import { TwoLines } from '../../parts/account/cells.tsx';
import { t } from '../../words/language.ts';
import { CustomerLink, PointLink } from './pickers.tsx';

/** A table's column for a customer, with the point under them. */
export const HOLDER_COLUMN = {
  title: t('common.customer'),
  cell: ({ customerId, meteringPointEic }: { customerId: string; meteringPointEic: string }) => (
    <TwoLines under={<PointLink eic={meteringPointEic} />}>
      <CustomerLink id={customerId} />
    </TwoLines>
  ),
};
