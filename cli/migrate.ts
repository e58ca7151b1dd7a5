import { CommandError } from '../domain/values/errors.ts';
import { MIGRATIONS } from '../functions/migrations.ts';
import type { Settings } from '../functions/platform/settings.ts';
import type { Migration, Progress } from '../functions/platform/table/migration.ts';
import { advance, findProgress } from '../functions/platform/table/migration.ts';
import { TenantTable } from '../functions/platform/table/tenant-table.ts';
import { findTenant, tenantId } from '../functions/tenancy/reads.ts';
import { tenantIds } from '../functions/tenancy/tenant-ids.ts';
import { bareSettings } from '../infra/bare-settings.ts';
import { flag, readArguments } from './arguments.ts';
import { counted } from './print.ts';
import { TARGET_OPTIONS, targetOf } from './target/choice.ts';
import type { Target } from './target/target.ts';

const OPTIONS = { ...TARGET_OPTIONS, tenant: tenantId.optional(), check: flag };

const PROGRESS_EVERY_MS = 2000;

export async function run(args: string[]): Promise<void> {
  const { options } = readArguments(args, OPTIONS, []);
  await targetOf(options)(async (target) => {
    // A migration needs only the table.
    const settings = { ...bareSettings(target.tableName, target.bucketName), dynamo: target.dynamo };
    const tenants = await tenantsOf(settings, target, options.tenant);
    let pending = 0;
    for (const tenant of tenants)
      for (const migration of MIGRATIONS)
        pending += Number(await migrate(settings, tenant, migration, options.check));
    const [migrations, all] = [counted(pending, 'migration'), counted(tenants.length, 'tenant')];
    if (pending === 0) console.log(`Nothing to migrate in ${all}.`);
    else console.log(options.check ? `${migrations} to run in ${all}.` : `Ran ${migrations} in ${all}.`);
  });
}

async function tenantsOf(settings: Settings, { label }: Target, only?: string): Promise<string[]> {
  if (!only) return (await Array.fromAsync(tenantIds(settings))).flat();
  if (await findTenant({ settings, table: new TenantTable(settings, only, 'tenancy') })) return [only];
  throw new CommandError(`there is no tenant ${only} in ${label}`);
}

/** Answers whether it was pending. */
async function migrate(settings: Settings, tenant: string, migration: Migration, onlyChecks: boolean) {
  const storage = new TenantTable(settings, tenant, migration.owner).before(migration);
  const show = (status: string, { count }: Progress) =>
    console.log(`${tenant}  ${migration.name}  ${status}, ${counted(count, 'record')}`);
  let progress = await findProgress(storage, migration);
  if (progress.isDone) return false;
  if (onlyChecks) show(progress.cursor === undefined ? 'not begun' : 'under way', progress);
  else {
    let shownAt = Date.now();
    while (!(progress = await advance(storage, migration)).isDone) {
      if (Date.now() - shownAt < PROGRESS_EVERY_MS) continue;
      show('under way', progress);
      shownAt = Date.now();
    }
    show('done', progress);
  }
  return true;
}
