import { Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Item } from '../api/client.ts';
import { useList } from '../api/queries.ts';
import { Page } from '../kit/page.tsx';
import { PagedRows } from '../kit/rows.tsx';
import type { Secret } from '../operator/settings/access/shown-once.tsx';
import { ShownOnce } from '../operator/settings/access/shown-once.tsx';
import { ServiceHealth } from '../shell/service-health.tsx';
import { dayText, numberText } from '../words/format.ts';
import { t } from '../words/language.ts';
import { InviteAdmin } from './admin.tsx';
import { ChangeTenant } from './change-tenant.tsx';
import { Health } from './health.tsx';
import type { Packs } from './new-tenant.tsx';
import { NewTenant } from './new-tenant.tsx';
import { PointCounts } from './point-counts.tsx';
import { SuspendOrResume } from './suspension.tsx';

function Name({ id, summary }: Item<'GET /v1/tenants'>) {
  return (
    <div>
      <Anchor href={`/t/${id}`} target="_blank" inherit fw={600}>
        {summary?.name ?? id}
      </Anchor>
      <Text size="xs" c="dimmed">
        {[id, summary?.pack, summary?.isSandbox && t('platform.sandbox')].filter(Boolean).join(' · ')}
      </Text>
    </div>
  );
}

export function Tenants({ token, packs, children }: { token: string; packs: Packs; children: ReactNode }) {
  const [link, setLink] = useState<Secret>();
  const actions = (
    <>
      {children}
      <NewTenant token={token} packs={packs} onInvited={setLink} />
    </>
  );
  return (
    <Page title={t('platform.tenants')} lead={t('platform.theirHealthAndUse')} actions={actions}>
      <ServiceHealth />
      <div className="card">
        <PagedRows
          list={useList('GET /v1/tenants', { as: { token } })}
          label={t('platform.tenants')}
          empty={t('platform.addFirstTenant')}
          columns={[
            { title: t('platform.name'), cell: (tenant) => <Name {...tenant} /> },
            { title: t('platform.health'), cell: ({ summary }) => <Health summary={summary} /> },
            {
              title: t('platform.pointsUnderContract'),
              cell: ({ summary }) => (summary ? <PointCounts summary={summary} /> : '–'),
              isFigure: true,
            },
            {
              title: t('platform.lastBilled'),
              cell: ({ summary }) => dayText(summary?.lastBilledMonth ?? '–'),
              isFigure: true,
            },
            {
              title: t('platform.invoicesThatMonthInAll'),
              cell: ({ summary }) =>
                summary && `${numberText(summary.lastMonthInvoices)} / ${numberText(summary.invoices)}`,
              isFigure: true,
            },
            {
              cell: ({ id, summary }) => (
                <Group gap={6} justify="end">
                  <InviteAdmin as={{ token, tenant: id }} name={summary?.name ?? id} onInvited={setLink} />
                  {!summary?.suspension && (
                    <ChangeTenant as={{ token, tenant: id }} name={summary?.name ?? id} />
                  )}
                  <SuspendOrResume
                    as={{ token, tenant: id }}
                    name={summary?.name ?? id}
                    suspension={summary?.suspension}
                  />
                </Group>
              ),
            },
          ]}
        />
      </div>
      <ShownOnce secret={link} onClose={() => setLink(undefined)} />
    </Page>
  );
}
