import { Alert } from '@mantine/core';
import { call } from '../../../api/client.ts';
import { useGet, useList } from '../../../api/queries.ts';
import type { Datahub as Hub } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Facts, Section, Status } from '../../../kit/page.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { IN_ROW, TwoLines } from '../../../parts/account/cells.tsx';
import { causesText, dayText, instantText, periodText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { PointLink } from '../../search/pickers.tsx';
import { SellerLink } from '../names.tsx';
import { Messages } from './messages.tsx';
import { HubSettings, TurnOff } from './settings.tsx';

const Trouble = ({ title, of }: { title: string; of: Hub['trouble'] }) =>
  of && (
    <Alert color="red" title={title}>
      {instantText(of.at)}: {causesText(of.detail)}
    </Alert>
  );

function Connection({ hub }: { hub: Hub }) {
  const { user, operator } = useSession();
  const { on, unavailable, settings, polledAt, pausedUntil, reviewing } = hub;
  const whyNot = operator.isSandbox
    ? t('sellers.sandboxNotConnectDatahub')
    : t('sellers.deploymentNoAddressDatahub');
  const isAdmin = user?.role === 'admin';
  return (
    <Section
      title={t('sellers.estfeedDatahub')}
      lead={t('sellers.datahubLead')}
      actions={
        isAdmin &&
        !unavailable && (
          <>
            <HubSettings hub={hub} />
            {on && <TurnOff />}
          </>
        )
      }
    >
      <Facts
        of={[
          [
            t('common.state'),
            <Status key="state" tone={on ? 'good' : 'quiet'}>
              {on ? t('sellers.on') : t('sellers.off')}
            </Status>,
          ],
          [t('common.note'), unavailable ? whyNot : !on && !isAdmin && t('sellers.adminCanTurnItOn')],
          [t('sellers.ourEic'), settings?.eic],
          [t('sellers.dataFrom'), settings?.firstDay && dayText(settings.firstDay)],
          [t('sellers.lastRead'), polledAt && instantText(polledAt)],
          [t('sellers.waitingUntil'), pausedUntil && instantText(pausedUntil)],
          [t('common.now'), reviewing && t('sellers.lookingForWhatToSend')],
        ]}
      />
      {on && <Trouble title={t('sellers.hubCannotBeReached')} of={hub.trouble} />}
      {on && <Trouble title={t('sellers.hubCannotBeRead')} of={hub.pollTrouble} />}
    </Section>
  );
}

function WaitingAgreements() {
  const list = useList('GET /hub-agreements', { query: { status: 'waiting' } });
  const title = t('sellers.unappliedAgreements');
  if (list.data?.length === 0) return null;
  return (
    <Section title={title} lead={t('sellers.addMissingSellerPoint')}>
      <PagedRows
        label={title}
        list={list}
        empty={null}
        columns={[
          {
            title: t('common.seller'),
            cell: ({ sellerEic, meteringPointEic: eic }) => (
              <TwoLines under={eic ? <PointLink eic={eic} /> : t('sellers.jointInvoiceAgreement')}>
                <SellerLink eic={sellerEic} />
              </TwoLines>
            ),
          },
          { title: t('common.period'), cell: periodText },
          { title: t('common.reason'), cell: ({ reason }) => reason && causesText(reason) },
          {
            cell: ({ id }) => (
              <FormDialog
                button={IN_ROW}
                title={t('sellers.dismiss')}
                lead={t('sellers.dismissLead')}
                send={() => call('DELETE /hub-agreements/{id}', { params: { id } })}
                sendLabel={t('sellers.dismiss')}
              />
            ),
          },
        ]}
      />
    </Section>
  );
}

export function Datahub() {
  return (
    <Loaded query={useGet('GET /datahub', {})}>
      {(hub) => (
        <>
          <Connection hub={hub} />
          <WaitingAgreements />
          {hub.settings && <Messages hub={hub} />}
        </>
      )}
    </Loaded>
  );
}
