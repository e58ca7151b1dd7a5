import { randomUUID } from 'node:crypto';
import type { Context as LambdaContext } from 'aws-lambda';
import * as z from 'zod';
import { id } from '../../../domain/values/fields.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import type { NewEvent } from '../../../events/event.ts';
import type { Identity, Storage } from '../scope.ts';
import type { Write } from '../table/collection.ts';
import { collection, inEveryContext, put } from '../table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../table/layout.ts';
import { retryOnConflict } from '../table/retry.ts';
import { TenantTable } from '../table/tenant-table.ts';
import { TimedOut, timeLeftMs } from './failure.ts';
import type { RawRequest } from './request.ts';
import { bytesOf } from './request.ts';
import type { RouteInfo } from './route.ts';
import { TENANT_PATH } from './route.ts';

export const auditEntry = z
  .object({
    at: z.string().describe('Real time, in a sandbox too'),
    role: z.string(),
    by: z.string().optional().describe("A key's id, `user:<id>` or `customer:<id>`"),
    name: z.string().optional().describe("The key's or the user's"),
    method: z.string(),
    route: z.string(),
    params: z.record(z.string(), z.string()),
    about: z.record(z.string(), z.string()).optional().describe('The ids, month or role that the body named'),
    requestId: z.string(),
  })
  .meta({ id: 'AuditEntry' });

export const auditLogOf = inEveryContext((context) => collection(context, 'audit', auditEntry));

/** Adds records to the first change that a request makes, so a refusal or a repeat that changes nothing leaves none. */
class AuditedTable extends TenantTable {
  #marks: Write[];
  #entry?: () => Write;

  constructor({ settings, table }: Storage, marks: Write[], entry: () => Write) {
    super(settings, table.tenantId, table.owner);
    this.#marks = marks;
    this.#entry = entry;
  }

  override async commit(writes: readonly Write[], events: readonly NewEvent[] = []): Promise<void> {
    const [pending, size] = [this.#entry, writes.length + events.length];
    if (!pending || size === 0) return super.commit(writes, events);
    const entry = pending();
    this.#entry = undefined;
    const room = MAX_TRANSACTION_ITEMS - size;
    const hasRoomForEntry = this.#marks.length < room;
    try {
      // Marks keep a change from being made twice, so those that do not fit go before it.
      if (this.#marks.length > room) {
        await super.commit(this.#marks);
        this.#marks = [];
      }
      await super.commit([...writes, ...this.#marks, ...(hasRoomForEntry ? [entry] : [])], events);
    } catch (error) {
      this.#entry = pending;
      throw error;
    }
    return retryOnConflict(() => super.commit(hasRoomForEntry ? [] : [entry]));
  }
}

const NAMING_FIELDS = [
  'id',
  'customerId',
  'contractId',
  'meteringPointEic',
  'sellerEic',
  'month',
  'day',
  'role',
];

/** A path such as `/contracts` does not say what is changed. The rest of a body may hold personal data or a secret. */
function namedIn(request: RawRequest): Record<string, string> | undefined {
  const body = JSON.parse(new TextDecoder().decode(bytesOf(request)) || '{}') as Record<string, unknown>;
  const named = NAMING_FIELDS.flatMap((field) => {
    const { data } = id.safeParse(body[field]);
    return data ? [[field, data] as const] : [];
  });
  return named.length > 0 ? Object.fromEntries(named) : undefined;
}

/** The entry is made at the first change, by when the body has been checked. */
export function audited(
  storage: Storage,
  caller: Identity | undefined,
  { method, path, body }: RouteInfo,
  request: RawRequest,
  { marks = [], invocation }: { marks?: Write[]; invocation?: LambdaContext } = {},
): TenantTable {
  if (method === 'GET') return storage.table;
  const { tenant: _, ...params } = request.pathParameters as Record<string, string>;
  const key = auditLogOf(storage.table.owner).key(String(Number.MAX_SAFE_INTEGER - Date.now()), randomUUID());
  const entry = () =>
    put(key, {
      at: instantText(Date.now()),
      role: caller?.role ?? 'platform',
      by: caller?.keyId,
      name: caller?.role === 'customer' ? undefined : caller?.name,
      method,
      route: path.slice(TENANT_PATH.length),
      params,
      about: body && namedIn(request),
      requestId: request.requestContext.requestId,
    });
  return new AuditedTable(storage, marks, () => {
    // Its caller has been answered, and may have looked since and found nothing done. On AWS this can be minutes later.
    if (invocation && timeLeftMs(invocation) <= 0) throw new TimedOut();
    return entry();
  });
}
