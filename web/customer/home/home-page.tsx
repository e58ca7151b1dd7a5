import { Fragment } from 'react';
import { useGet } from '../../api/queries.ts';
import type { Me } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { Page } from '../../kit/page.tsx';
import { Loaded } from '../../kit/states.tsx';
import { addMonths } from '../../words/days.ts';
import { t } from '../../words/language.ts';
import { Cuts } from '../cuts.tsx';
import { Help, WithMe, placeAt } from '../me.tsx';
import { CurrentOutages, Reductions } from '../outages.tsx';
import { ReadingDue, WaitingReadings } from '../use/reading.tsx';
import { ToPay } from './to-pay.tsx';

const REDUCTION_MONTHS = 12;

function Home({ me }: { me: Me }) {
  const since = addMonths(useSession().today, -REDUCTION_MONTHS);
  const account = useGet('GET /me/account', {});
  const meters = useGet('GET /me/readings', {});
  const outages = useGet('GET /me/outages', {});
  const recent = outages.data?.reductions.filter(({ month }) => month >= since) ?? [];
  return (
    <>
      <Cuts me={me} />
      <Loaded query={outages}>{(known) => <CurrentOutages outages={known.outages} me={me} />}</Loaded>
      <Loaded query={meters}>
        {({ items }) =>
          items.map((meter) => (
            <Fragment key={meter.eic}>
              <ReadingDue meter={meter} place={placeAt(meter.eic, me)} />
              <WaitingReadings meter={meter} place={placeAt(meter.eic, me)} />
            </Fragment>
          ))
        }
      </Loaded>
      <Loaded query={account}>{(own) => <ToPay account={own} me={me} />}</Loaded>
      {recent.length > 0 && <Reductions reductions={recent} me={me} />}
      <Help me={me} />
    </>
  );
}

export default function HomePage() {
  return (
    <Page title={t('selfService.hello', { name: useSession().user?.name ?? '' })}>
      <WithMe>{(me) => <Home me={me} />}</WithMe>
    </Page>
  );
}
