import { Alert, Stack, Table, Text } from '@mantine/core';
import { useState } from 'react';
import { useGet } from '../api/queries.ts';
import type { PublicPrice, PublicPriceList, Translated } from '../api/schema.d.ts';
import { useSession } from '../api/session.ts';
import { ChoiceBar } from '../kit/choice-bar.tsx';
import { Section, Status } from '../kit/page.tsx';
import { Empty, Loaded } from '../kit/states.tsx';
import { numberText, periodText } from '../words/format.ts';
import { inLanguage, t } from '../words/language.ts';
import { unitText } from '../words/units.ts';
import { connectionText, zoneTexts } from './words.ts';

/** With the decimals that the list gives it. */
export const priceText = (price: string) => numberText(price, Math.max(2, price.split('.')[1]?.length ?? 0));

function Prices({ label, prices }: { label: string; prices: PublicPrice[] }) {
  return (
    <Table aria-label={label} horizontalSpacing={4}>
      <Table.Thead c="dimmed" fz="xs">
        <Table.Tr>
          <Table.Th>{t('common.charge')}</Table.Th>
          <Table.Th ta="right">{t('public.beforeVat')}</Table.Th>
          <Table.Th ta="right">{t('public.withVat')}</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {prices.map(({ name, unit, price, withVat, isIllustrative }, at) => (
          <Table.Tr key={at}>
            <Table.Td>
              {inLanguage(name)}{' '}
              <Text span size="xs" c="dimmed" className="figure">
                {unitText(unit)}
              </Text>
              {isIllustrative && !prices.every((one) => one.isIllustrative) && <> {ILLUSTRATIVE}</>}
            </Table.Td>
            <Table.Td ta="right" className="figure">
              {priceText(price)}
            </Table.Td>
            <Table.Td ta="right" className="figure" fw={600}>
              {withVat && priceText(withVat)}
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

const ILLUSTRATIVE = <Status tone="warning">{t('common.illustrative')}</Status>;

interface CardProps {
  title: string;
  lead?: string;
  prices: PublicPrice[];
  notes?: string[];
}

function Card({ title, lead, prices, notes = [] }: CardProps) {
  if (prices.length === 0) return null;
  const mark = prices.every(({ isIllustrative }) => isIllustrative) && ILLUSTRATIVE;
  return (
    <Section title={title} lead={lead} actions={mark}>
      <Prices label={title} prices={prices} />
      {notes.length > 0 && (
        <Text size="xs" c="dimmed">
          {notes.join(' ')}
        </Text>
      )}
    </Section>
  );
}

function Lists({ lists, zoneNames }: { lists: PublicPriceList[]; zoneNames: Record<string, Translated> }) {
  const { today } = useSession();
  const [firstDay, setFirstDay] = useState('');
  const list = lists.find((one) => one.firstDay === firstDay) ?? lists[0];
  if (!list) return <Empty>{t('public.noPriceListPublished')}</Empty>;
  const { packages, otherPrices, stateFees, vatPercent } = list;
  const choices = lists.map(({ firstDay: day }): [string, string] => [
    day,
    day <= today ? t('public.inForce') : t('public.fromDay', { day }),
  ]);
  const all = [...packages.flatMap(({ prices }) => prices), ...otherPrices, ...stateFees];
  return (
    <Stack>
      {lists.length > 1 && (
        <ChoiceBar
          label={t('common.priceList')}
          choices={Object.fromEntries(choices)}
          value={list.firstDay}
          onChange={setFirstDay}
        />
      )}
      <Text size="sm" c="dimmed">
        {t('public.priceListOfPeriod', { period: periodText(list) })}{' '}
        {vatPercent && t('public.vatIsPercent', { vatPercent })}
      </Text>
      {all.some(({ isIllustrative }) => isIllustrative) && (
        <Alert color="yellow" role="note">
          {t('public.illustrativeAreNotReal')}
        </Alert>
      )}
      <div className="columns">
        {packages.map((offer) => (
          <Card
            key={offer.id}
            title={offer.name}
            lead={connectionText(offer)}
            prices={offer.prices}
            notes={offer.zones && zoneTexts(offer.zones, zoneNames)}
          />
        ))}
        <Card title={t('common.otherCharges')} prices={otherPrices} />
        <Card title={t('public.stateFees')} lead={t('public.onTopOfEveryPackage')} prices={stateFees} />
      </div>
    </Stack>
  );
}

/** The prices in force and to come, by package. Anyone may see them. */
export function PriceList() {
  return <Loaded query={useGet('GET /public/prices', {})}>{(prices) => <Lists {...prices} />}</Loaded>;
}
