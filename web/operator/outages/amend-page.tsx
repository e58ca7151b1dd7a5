import { useParams } from 'react-router';
import { useGet } from '../../api/queries.ts';
import { Page } from '../../kit/page.tsx';
import { Loaded, Waiting } from '../../kit/states.tsx';
import { t } from '../../words/language.ts';
import { OutageForm } from './form/outage-form.tsx';

export default function AmendPage() {
  const { id = '' } = useParams();
  const outage = useGet('GET /outages/{id}', { params: { id } }, { fresh: true });
  return (
    <Page
      title={t('outages.amendOutage')}
      lead={t('outages.reductionsWorkedOutAgain')}
      back={{ to: `/outages/${id}`, label: t('outages.outageWithId', { id }) }}
    >
      {/* The form keeps what it starts with, so it must not start with a stale copy. */}
      {!outage.isFetchedAfterMount ? (
        <Waiting />
      ) : (
        <Loaded query={outage}>{(before) => <OutageForm before={before} />}</Loaded>
      )}
    </Page>
  );
}
