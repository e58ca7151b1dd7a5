import { useParams } from 'react-router';
import { useGet, useList } from '../../../api/queries.ts';
import type { Building } from '../../../api/schema.d.ts';
import { Facts, Page, Section } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { dayText, quantityText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { CustomerLink, PointLink } from '../../search/pickers.tsx';
import { Warnings } from '../warnings.tsx';
import { SHARINGS } from '../words.ts';
import { EditBuilding } from './building-form.tsx';

function Shown({ building }: { building: Building }) {
  const { id, mainMeterEic, representativeId, validFrom } = building;
  const shares = t('customers.apartmentsSharesToday');
  return (
    <Page
      title={id}
      lead={t('customers.apartmentBuilding')}
      back={{ to: '/customers?tab=buildings', label: t('customers.buildings') }}
    >
      <Warnings of={useGet('GET /buildings/{id}/warnings', { params: { id } }).data} />
      <Section title={t('customers.buildingConnection')} actions={<EditBuilding building={building} />}>
        <Facts
          of={[
            [t('customers.fuse'), quantityText(building.fuseA, 'A')],
            [t('customers.shared'), SHARINGS[building.sharing]],
            [t('customers.mainMeter'), mainMeterEic && <PointLink key="meter" eic={mainMeterEic} />],
            [
              t('customers.representative'),
              representativeId && <CustomerLink key="customer" id={representativeId} />,
            ],
            [t('customers.validFrom'), validFrom && dayText(validFrom)],
          ]}
        />
      </Section>
      <Section title={shares}>
        <PagedRows
          list={useList('GET /buildings/{id}/shares', { params: { id } })}
          label={shares}
          keyOf={({ eic }) => eic}
          columns={[
            { title: t('common.apartment'), cell: ({ eic }) => <PointLink eic={eic} /> },
            { title: t('common.eic'), cell: ({ eic }) => eic },
            {
              title: t('customers.ownFuse'),
              cell: ({ fuseA }) => quantityText(fuseA, 'A'),
              isFigure: true,
            },
            { title: t('common.share'), cell: ({ shareA }) => quantityText(shareA, 'A'), isFigure: true },
          ]}
          empty={t('customers.buildingHasNoApartments')}
        />
      </Section>
    </Page>
  );
}

export default function BuildingPage() {
  const id = useParams().id!;
  return (
    <Loaded query={useGet('GET /buildings/{id}', { params: { id } })}>
      {(building) => <Shown building={building} />}
    </Loaded>
  );
}
