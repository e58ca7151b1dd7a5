import { useList } from '../../../api/queries.ts';
import { Section, To } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { quantityText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { PointLink } from '../../search/pickers.tsx';
import { SHARINGS } from '../words.ts';
import { NewBuilding } from './building-form.tsx';

export function BuildingList() {
  const title = t('customers.apartmentBuildings');
  return (
    <Section title={title} lead={t('customers.apartmentPaysShareBuilding')} actions={<NewBuilding />}>
      <PagedRows
        list={useList('GET /buildings', { query: { limit: 50 } })}
        label={title}
        columns={[
          { title: t('customers.building'), cell: ({ id }) => <To path={`/buildings/${id}`}>{id}</To> },
          {
            title: t('customers.mainMeter'),
            cell: ({ mainMeterEic }) => mainMeterEic && <PointLink eic={mainMeterEic} />,
          },
          { title: t('customers.shared'), cell: ({ sharing }) => SHARINGS[sharing] },
          { title: t('customers.fuse'), cell: ({ fuseA }) => quantityText(fuseA, 'A'), isFigure: true },
        ]}
        empty={t('customers.thereAreNoBuildings')}
      />
    </Section>
  );
}
