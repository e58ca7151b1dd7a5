import { Anchor, NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useGet } from '../api/queries.ts';
import type { Me, OwnContract } from '../api/schema.d.ts';
import { useInAddress } from '../kit/choice-bar.tsx';
import { Empty, Loaded } from '../kit/states.tsx';
import { addressText, periodText } from '../words/format.ts';
import { t } from '../words/language.ts';
import { rich } from '../words/rich.tsx';

export function WithMe({ children }: { children: (me: Me) => ReactNode }) {
  return <Loaded query={useGet('GET /me', {})}>{children}</Loaded>;
}

/** With the commodity, for a customer who has both. */
export function placeText({ address, commodity }: OwnContract, { contracts }: Me): string {
  const hasBoth = contracts.some((other) => other.commodity !== commodity);
  const kind = commodity === 'gas' ? t('common.gas') : t('common.electricity');
  return addressText(address) + (hasBoth ? ` (${kind})` : '');
}

export function placeAt(eic: string, me: Me): string {
  const contract = me.contracts.find(({ meteringPointEic }) => meteringPointEic === eic);
  return contract ? placeText(contract, me) : eic;
}

/** For a page about one contract. Most customers have only one, and are asked nothing. */
export function OneContract({
  me,
  among = me.contracts,
  children,
}: {
  me: Me;
  among?: OwnContract[];
  children: (contract: OwnContract) => ReactNode;
}) {
  const [id, choose] = useInAddress<string>('contract', '');
  const contract = among.find((one) => one.id === id) ?? among[0];
  if (!contract) return <Empty>{t('selfService.noContractInForce')}</Empty>;
  const labelOf = (one: OwnContract) =>
    placeText(one, me) + (one.state === 'running' ? '' : `, ${periodText(one)}`);
  return (
    <>
      {among.length > 1 && (
        <NativeSelect
          label={t('selfService.address')}
          maw="30rem"
          value={contract.id}
          data={among.map((one) => ({ value: one.id, label: labelOf(one) }))}
          onChange={({ target }) => choose(target.value)}
        />
      )}
      {children(contract)}
    </>
  );
}

export function Help({ me: { operator } }: { me: Me }) {
  if (!operator) return null;
  const link = (href: string, text: string) => (
    <Anchor href={href} inherit underline="always">
      {text}
    </Anchor>
  );
  const email = link(`mailto:${operator.email}`, operator.email);
  const phone = operator.phone && link(`tel:${operator.phone.replaceAll(' ', '')}`, operator.phone);
  return (
    <Text size="sm" c="dimmed">
      {phone ? rich('selfService.writeOrCall', { email, phone }) : rich('selfService.writeToUs', { email })}
    </Text>
  );
}
