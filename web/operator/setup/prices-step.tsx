import { Alert, Button } from '@mantine/core';
import { Link } from 'react-router';
import { useSession } from '../../api/session.ts';
import { Section } from '../../kit/page.tsx';
import { Loaded } from '../../kit/states.tsx';
import { dayText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { groupsOf } from '../settings/prices/figures.ts';
import type { Lists } from '../settings/prices/lists.ts';
import { listOn, useLists } from '../settings/prices/lists.ts';
import { WaitingDraft } from '../settings/prices/price-lists.tsx';
import { PriceTable } from '../settings/prices/price-table.tsx';
import { Onward } from './onward.tsx';
import { useFirstMonth } from './progress.ts';

function Prices({ lists, onNext }: { lists: Lists; onNext: () => void }) {
  const { isSandbox } = useSession().operator;
  const list = listOn(lists, `${useFirstMonth()}-01`);
  const groups = groupsOf(list, lists.zoneNames);
  const standIns = groups.filter(({ isIllustrative }) => isIllustrative).map(({ title }) => title);
  const hasReal = standIns.length < groups.length;
  const later = lists.priceLists.filter(({ from }) => from > list.from).map(({ from }) => dayText(from));
  return (
    <>
      {standIns.length > 0 && (
        <Alert color="yellow" title={t('setup.thesePricesAreIllustrative', { names: standIns.join(', ') })}>
          {isSandbox ? t('setup.illustrativePricesDoForTrying') : t('setup.noInvoicesOnIllustrativePrices')}
        </Alert>
      )}
      <PriceTable list={{ ...list, retires: undefined }} lists={lists} />
      {later.length > 0 && (
        <Alert color="blue" role="note">
          {t('setup.laterListHoldsFrom', { later: later.join(', ') })}
        </Alert>
      )}
      <WaitingDraft search="?for=setup" />
      <Onward isDone={hasReal} onNext={onNext}>
        <Button
          component={Link}
          to={`/settings/price-list?list=${list.from}&for=setup`}
          variant={hasReal ? 'default' : 'filled'}
        >
          {hasReal ? t('setup.changePrices') : t('setup.enterYourPrices')}
        </Button>
      </Onward>
    </>
  );
}

export function PricesStep({ onNext }: { onNext: () => void }) {
  return (
    <Section title={t('setup.checkYourPrices')} lead={t('setup.pricesLead')}>
      <Loaded query={useLists()}>{(lists) => <Prices lists={lists} onNext={onNext} />}</Loaded>
    </Section>
  );
}
