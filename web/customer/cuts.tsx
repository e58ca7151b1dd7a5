import { Alert, Text } from '@mantine/core';
import { ZapOff } from 'lucide-react';
import { useGet } from '../api/queries.ts';
import type { Me } from '../api/schema.d.ts';
import { t } from '../words/language.ts';
import { placeAt } from './me.tsx';

const GROUNDS = {
  debt: t('selfService.offForDebt'),
  danger: t('selfService.offForOtherGround'),
  'unlawful-use': t('selfService.offForOtherGround'),
  breach: t('selfService.offForBreach'),
  'seller-debt': t('selfService.offForSellersDebt'),
  'customer-request': t('selfService.offAtYourWish'),
  settled: t('selfService.offAndSettled'),
};

/** The customer's points that are cut off or limited, and what brings the supply back. */
export function Cuts({ me }: { me: Me }) {
  return useGet('GET /me/account', {}).data?.cuts.map(
    ({ contractId, meteringPointEic, state, since, ground }) => (
      <Alert
        key={contractId}
        role="status"
        color="red"
        icon={<ZapOff size={18} />}
        title={since ? t('selfService.offSince', { state, since }) : t('selfService.off', { state })}
      >
        <Text size="sm" fw={600}>
          {placeAt(meteringPointEic, me)}
        </Text>
        {ground ? GROUNDS[ground] : t('selfService.offForOtherGround')}
      </Alert>
    ),
  );
}
