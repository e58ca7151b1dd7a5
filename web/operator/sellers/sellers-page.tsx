import type { Seller } from '../../api/schema.d.ts';
import { ChoiceBar, useInAddress } from '../../kit/choice-bar.tsx';
import { Page, Section, To } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { Loaded } from '../../kit/states.tsx';
import { TwoLines } from '../../parts/account/cells.tsx';
import { language, t } from '../../words/language.ts';
import { Agreement } from './agreement.tsx';
import { Datahub } from './datahub/datahub.tsx';
import { useSellers } from './names.tsx';
import { RequestsToAnswer } from './requests.tsx';
import { NewSeller } from './seller-form.tsx';

const TABS = {
  sellers: t('common.sellers'),
  requests: t('sellers.requests'),
  datahub: t('sellers.datahub'),
};
type Tab = keyof typeof TABS;

function SellerList({ sellers }: { sellers: Seller[] }) {
  const title = t('sellers.sellersInOurNetwork');
  return (
    <Section title={title} actions={<NewSeller known={sellers} />}>
      <Rows
        label={title}
        rows={sellers.toSorted((one, other) => one.name.localeCompare(other.name, language))}
        keyOf={({ eic }) => eic}
        empty={t('sellers.noSellersYet')}
        columns={[
          {
            title: t('common.seller'),
            cell: ({ eic, name }) => (
              <TwoLines under={eic}>
                <To path={`/sellers/${eic}`}>{name}</To>
              </TwoLines>
            ),
          },
          { title: t('common.mailAddress'), cell: ({ email }) => email },
          { title: t('sellers.networkInvoices'), cell: (seller) => <Agreement seller={seller} /> },
        ]}
      />
    </Section>
  );
}

export default function SellersPage() {
  const [tab, setTab] = useInAddress<Tab>('tab', 'sellers', Object.keys(TABS) as Tab[]);
  const sellers = useSellers();
  return (
    <Page title={t('common.sellers')}>
      <ChoiceBar label={t('common.subject')} choices={TABS} value={tab} onChange={setTab} />
      {tab === 'sellers' && <Loaded query={sellers}>{({ items }) => <SellerList sellers={items} />}</Loaded>}
      {tab === 'requests' && <RequestsToAnswer />}
      {tab === 'datahub' && <Datahub />}
    </Page>
  );
}
