import { Alert, Group } from '@mantine/core';
import { ZapOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useGet } from '../../../api/queries.ts';
import type { PointConnection } from '../../../api/schema.d.ts';
import { To } from '../../../kit/page.tsx';
import { t } from '../../../words/language.ts';
import { GROUNDS } from '../../money/debt/case-forms.tsx';

/** Nothing while the point has its full supply. */
export function useCut(eic = ''): PointConnection | undefined {
  const { data } = useGet(
    'GET /metering-points/{eic}/connection',
    { params: { eic } },
    { enabled: Boolean(eic) },
  );
  return data?.since ? data : undefined;
}

export const cutText = ({ state, since = '' }: PointConnection) =>
  t(state === 'cut' ? 'money.cutOff' : 'money.limited', { day: since });

/** Since when and why, with the way to its case or request. */
export function CutAlert({ eic, children }: { eic?: string; children?: ReactNode }) {
  const cut = useCut(eic);
  if (!cut) return null;
  const { own, seller } = cut;
  return (
    <Alert role="note" color="red" icon={<ZapOff size={18} />} title={cutText(cut)}>
      <Group gap="xs">
        {own && <To path="/money?tab=disconnections">{GROUNDS[own.ground]}</To>}
        {seller && <To path="/sellers?tab=requests">{t('customers.cutAtSellersRequest')}</To>}
        {children}
      </Group>
    </Alert>
  );
}

export const NewcomerWarning = ({ eic }: { eic?: string }) => (
  <CutAlert eic={eic}>{t('customers.newContractReconnectsNothing')}</CutAlert>
);
