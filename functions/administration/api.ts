import type { Context as LambdaContext } from 'aws-lambda';
import pMap from 'p-map';
import * as z from 'zod';
import { commodity } from '../../domain/values/fields.ts';
import { operatorPacks, shippedPack } from '../../tenants/shipped.ts';
import { CONCURRENCY } from '../platform/batches.ts';
import { acrossTenants } from '../platform/http/across-tenants.ts';
import { gathered, listOf, pageQuery } from '../platform/http/lists.ts';
import { logOf } from '../platform/log.ts';
import { budgetOf, openScope } from '../platform/scope.ts';
import type { Settings } from '../platform/settings.ts';
import { TenantTable } from '../platform/table/tenant-table.ts';
import { tenantIdPage } from '../tenancy/queries.ts';
import { summaryOf, tenantSummary } from './summary.ts';

const listed = z.object({
  id: z.string(),
  summary: tenantSummary
    .optional()
    .describe("Absent if the tenant's data could not be read; the log says why"),
});

const shipped = z.object({ id: z.string(), name: z.string(), commodities: z.array(commodity) });

/** One broken tenant must not hide the health of the others. */
async function entryOf(
  settings: Settings,
  id: string,
  invocation: LambdaContext,
): Promise<z.infer<typeof listed>> {
  try {
    const table = new TenantTable(settings, id, 'exports');
    return { id, summary: await summaryOf(await openScope({ settings, table }, invocation)) };
  } catch (error) {
    logOf(settings).error('A tenant could not be summed up', { tenant: id, error });
    return { id };
  }
}

export default acrossTenants('exports', {
  path: '/v1/tenants',
  summary: 'List the tenants with their health and use, and the packs that a new one can start from',
  query: pageQuery.extend({ limit: z.coerce.number().int().min(1).max(100).default(25) }),
  response: listOf(listed).extend({ packs: z.array(shipped) }),
  async handle(settings, query, invocation) {
    const page = await gathered(budgetOf(invocation), query, async (after) => {
      const { ids, next } = await tenantIdPage(settings, { after, limit: query.limit });
      return { items: await pMap(ids, (id) => entryOf(settings, id, invocation), CONCURRENCY), next };
    });
    const packs = operatorPacks().map((id) => ({
      id,
      name: shippedPack(id).name,
      commodities: shippedPack(id).commodities,
    }));
    return { ...page, packs };
  },
});
