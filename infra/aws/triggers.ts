import { Duration, Stack } from 'aws-cdk-lib';
import { Rule, Schedule } from 'aws-cdk-lib/aws-events';
import { LambdaFunction, SqsQueue } from 'aws-cdk-lib/aws-events-targets';
import type { Function } from 'aws-cdk-lib/aws-lambda';
import { FilterCriteria, StartingPosition } from 'aws-cdk-lib/aws-lambda';
import { DynamoEventSource, SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { Queue, QueueEncryption } from 'aws-cdk-lib/aws-sqs';
import type { Construct } from 'constructs';
import { EVENT_SOURCE } from '../../events/event.ts';
import { OUTBOX_INDEX } from '../../functions/platform/table/layout.ts';
import type { FunctionSpec } from '../topology.ts';
import { QUEUE, deadLettersOf, nameOf, wakingJobsOf } from '../topology.ts';
import { acknowledge } from './nag.ts';
import type { Stores } from './stores.ts';

const SECURE = {
  encryption: QueueEncryption.SQS_MANAGED,
  enforceSSL: true,
  retentionPeriod: Duration.days(QUEUE.retentionDays),
};

/** Calls at once, for each worker. Together they leave most of an account's usual 1,000 to the API. */
const WORKER_CONCURRENCY = 20;

export interface Queues {
  queue: Queue;
  deadLetters: Queue;
}

/** All that calls a function, other than a route. Answers with a worker's queues. */
export function createTriggers(
  scope: Construct,
  spec: FunctionSpec,
  lambda: Function,
  stores: Stores,
): Queues | undefined {
  if (spec.onOutbox) followOutbox(scope, lambda, stores);
  if (spec.everyMinutes) {
    const schedule = Schedule.rate(Duration.minutes(spec.everyMinutes));
    new Rule(scope, 'Schedule', { schedule }).addTarget(new LambdaFunction(lambda));
  }
  return spec.lambda.eventTypes && createQueues(scope, spec, lambda, stores);
}

function createQueues(scope: Construct, spec: FunctionSpec, lambda: Function, { bus }: Stores): Queues {
  // `jaotus dead-letters` finds them by these names.
  const queueName = `${Stack.of(scope).stackName}-${nameOf(spec)}`;
  const deadLetters = new Queue(scope, 'DeadLetters', { ...SECURE, queueName: deadLettersOf(queueName) });
  const queue = new Queue(scope, 'Queue', {
    ...SECURE,
    queueName,
    visibilityTimeout: Duration.seconds(QUEUE.timeoutsHidden * spec.timeoutSeconds),
    deadLetterQueue: { queue: deadLetters, maxReceiveCount: QUEUE.maxReceives },
  });
  const jobs = wakingJobsOf(spec);
  const eventPattern = {
    source: [EVENT_SOURCE],
    detailType: [...spec.lambda.eventTypes!],
    // Only a tick can have the field, so all other events pass.
    detail: jobs && { data: { dueJobs: [...jobs, { exists: false }] } },
  };
  // A group for each tenant makes it a fair queue. docs/deploying.md says how to see that AWS fills in the path.
  const target = new SqsQueue(queue, { messageGroupId: '$.detail.tenant', deadLetterQueue: deadLetters });
  new Rule(scope, 'Events', { eventBus: bus, eventPattern }).addTarget(target);
  lambda.addEventSource(
    new SqsEventSource(queue, {
      batchSize: QUEUE.batchSize,
      reportBatchItemFailures: true,
      maxConcurrency: WORKER_CONCURRENCY,
    }),
  );
  return { queue, deadLetters };
}

/** A batch that keeps failing is dropped, since its entries stay in the outbox for the sweep. */
function followOutbox(scope: Construct, lambda: Function, { table }: Stores): void {
  const isOutboxEntry = FilterCriteria.filter({
    eventName: ['INSERT'],
    dynamodb: { NewImage: { [OUTBOX_INDEX.partition]: { S: [{ exists: true }] } } },
  });
  lambda.addEventSource(
    new DynamoEventSource(table, {
      startingPosition: StartingPosition.LATEST,
      retryAttempts: 2,
      filters: [isOutboxEntry],
    }),
  );
  acknowledge(scope, 'IAM5[Resource::*]', 'dynamodb:ListStreams cannot be given for one resource.');
}
