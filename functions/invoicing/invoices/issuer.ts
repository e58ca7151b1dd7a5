import type { Issuer } from '../../../domain/accounts/invoices/invoice.ts';
import type { Scope } from '../../platform/scope.ts';
import { companyOf, isSandbox } from '../../tenancy/queries.ts';

export function issuerOf({ tenant, pack, today, now }: Scope): Issuer {
  return {
    company: companyOf(tenant, pack),
    iban: tenant.iban,
    sandbox: isSandbox(tenant),
    today,
    now,
    pack,
  };
}
