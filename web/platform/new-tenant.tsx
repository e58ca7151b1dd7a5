import { useRef, useState } from 'react';
import type { Answer } from '../api/client.ts';
import { Problem, call, invalidField } from '../api/client.ts';
import { ChoiceField, InstantField, TextField } from '../kit/form/fields.tsx';
import { FormDialog } from '../kit/form/form.tsx';
import type { Secret } from '../operator/settings/access/shown-once.tsx';
import { AccountField } from '../operator/settings/company-fields.tsx';
import { t } from '../words/language.ts';
import type { Admin } from './admin.tsx';
import { AdminFields, inviteAdmin } from './admin.tsx';

export type Packs = Answer<'GET /v1/tenants'>['packs'];

type Values = { tenant: string; pack: string; iban: string; kind: string; sandboxNow?: string; admin: Admin };

const COMMODITIES = { electricity: t('common.electricity'), gas: t('common.gas') };
const KINDS = {
  sandbox: t('platform.sandboxNoOneMailed'),
  real: t('platform.realInvoicesGoCustomers'),
};

export function NewTenant({
  token,
  packs,
  onInvited,
}: {
  token: string;
  packs: Packs;
  onInvited: (link: Secret) => void;
}) {
  const [openedAt] = useState(() => new Date().toISOString());
  // If only the admin was refused, sending the form again must not be taken for a second tenant.
  const unfinished = useRef<string>(undefined);
  async function create({ tenant, pack, iban, sandboxNow, admin }: Values, userId: string) {
    const as = { token, tenant: encodeURIComponent(tenant.toLowerCase()) };
    const only = unfinished.current === as.tenant ? undefined : 'new';
    await call('PUT /', { query: { only }, body: { pack, iban, sandboxNow }, as }).catch((error: unknown) => {
      if (!only || !(error instanceof Problem && error.status === 409)) throw error;
      throw invalidField('tenant', t('platform.thisIdIsTaken'));
    });
    unfinished.current = as.tenant;
    const link = await inviteAdmin(as, admin, userId);
    unfinished.current = undefined;
    return link;
  }
  const choices = Object.fromEntries(
    packs.map(({ id, name, commodities }) => [
      id,
      `${name} (${commodities.map((one) => COMMODITIES[one]).join(', ')})`,
    ]),
  );
  return (
    <FormDialog
      title={t('platform.newTenant')}
      button={{ variant: 'filled' }}
      lead={t('platform.newTenantLead')}
      size="lg"
      initial={{ kind: 'sandbox', sandboxNow: openedAt }}
      send={create}
      sendLabel={t('platform.createAndInvite')}
      onDone={onInvited}
    >
      {(current) => (
        <>
          <div className="fields">
            <TextField
              name="tenant"
              label={t('common.id')}
              description={t('platform.partOfItsAddress')}
              required
            />
            <ChoiceField name="pack" label={t('platform.packOfTermsAndPrices')} choices={choices} required />
          </div>
          <div className="fields">
            <ChoiceField name="kind" label={t('common.kind')} choices={KINDS} required />
            {current('kind') === 'sandbox' && (
              <InstantField name="sandboxNow" label={t('platform.itsClockStandsAt')} required />
            )}
          </div>
          <AccountField />
          <AdminFields />
        </>
      )}
    </FormDialog>
  );
}
