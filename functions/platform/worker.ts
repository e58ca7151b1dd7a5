import { BatchProcessor, EventType as Source, processPartialResponse } from '@aws-lambda-powertools/batch';
import middy from '@middy/core';
import type { Context as LambdaContext, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import * as z from 'zod';
import { memoized } from '../../domain/values/cache.ts';
import { PlainError, invariant } from '../../domain/values/errors.ts';
import type { EventType } from '../../events/event.ts';
import { envelope } from '../../events/event.ts';
import { clockTicked } from '../../events/tenancy.ts';
import type { Job } from './jobs/job.ts';
import { byPriority, runDue, runNow } from './jobs/run.ts';
import type { Lambda } from './lambda.ts';
import { logOf } from './log.ts';
import type { Scope } from './scope.ts';
import { openScope } from './scope.ts';
import { hold, mustHold, releaseHeld } from './suspension.ts';
import type { Context } from './table/collection.ts';
import { TenantTable } from './table/tenant-table.ts';

export interface Subscription {
  type: string;
  version: number;
  handle(scope: Scope, data: unknown): Promise<unknown>;
}

/** The handler must expect the same event again, and events in any order. */
export function on<Data>(
  { type, version, schema }: EventType<Data>,
  handle: (scope: Scope, data: Data) => Promise<unknown>,
): Subscription {
  return { type, version, handle: (scope, data) => handle(scope, schema.parse(data)) };
}

const message = z.object({ detail: envelope });

/** By which a failed message is found again. One that cannot be read has only its own id. */
function namesOf({ messageId, body }: SQSRecord) {
  try {
    const { id, type, tenant } = message.parse(JSON.parse(body)).detail;
    return { messageId, tenant, event: type, eventId: id };
  } catch {
    return { messageId };
  }
}

/** An event's jobs run after its plain handlers, which may save what they work on. */
function subscriptionsOf(jobs: Job[]): Subscription[] {
  if (jobs.length === 0) return [];
  const triggered = jobs.toSorted(byPriority).flatMap((job) =>
    (job.triggers ?? []).map(({ type, version, keyOf }) => ({
      type,
      version,
      handle: (scope: Scope, data: unknown) => runNow(scope, job, keyOf(data)),
    })),
  );
  return [
    ...triggered,
    on(clockTicked, (scope, { dueJobs }) => runDue(scope, jobs, { looksForWork: !dueJobs })),
  ];
}

/** A function behind an SQS queue. A message that fails is tried again alone, and at last dead-lettered. */
export function worker(
  context: Context,
  given: (Subscription | Job | ((context: Context) => Job))[],
): Lambda<SQSEvent, SQSBatchResponse> {
  const parts = given.map((part) => (typeof part === 'function' ? part(context) : part));
  const jobs = parts.filter((part) => 'step' in part);
  const plain = parts.filter((part) => 'handle' in part);
  const subscriptions = [...plain, ...subscriptionsOf(jobs)];
  invariant(!plain.some(({ type }) => type === clockTicked.type), 'what is done at a tick is a job');
  for (const job of jobs) invariant(job.context === context, `${job.name} writes the keys of ${context}`);

  async function handleRecord(record: SQSRecord, scopeOf: (tenant: string) => Promise<Scope>) {
    const event = message.parse(JSON.parse(record.body)).detail;
    const { type, version, tenant, data } = event;
    const fitting = subscriptions.filter((known) => known.type === type && known.version === version);
    if (fitting.length === 0)
      throw new PlainError(`${context} has no handler for version ${version} of ${type}`);
    const scope = await scopeOf(tenant);
    if (mustHold(scope, event)) {
      await hold(scope, event);
      return;
    }
    const handlers = type === clockTicked.type ? [on(clockTicked, releaseHeld), ...fitting] : fitting;
    // One that fails must not keep the event from the others.
    const errors: unknown[] = [];
    for (const one of handlers) await one.handle(scope, data).catch((error: unknown) => errors.push(error));
    if (errors.length > 0) throw errors[0];
  }

  return {
    context,
    eventTypes: [...new Set(subscriptions.map(({ type }) => type))],
    jobs,
    createHandler: (settings) =>
      middy((event: SQSEvent, invocation: LambdaContext) => {
        // Every message of a batch was sent before the batch began, so one reading of its tenant is fresh enough.
        const scopeOf = memoized((tenant: string) =>
          openScope({ settings, table: new TenantTable(settings, tenant, context) }, invocation),
        );
        const logged = (record: SQSRecord) =>
          handleRecord(record, scopeOf).catch((error: unknown) => {
            logOf(settings).error('A message failed', { context, ...namesOf(record), error });
            throw error;
          });
        // A processor keeps its batch's state, and one machine runs several batches at once.
        const processor = new BatchProcessor(Source.SQS);
        return processPartialResponse(event, logged, processor, { throwOnFullBatchFailure: false });
      }),
  };
}
