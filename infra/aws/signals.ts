import { Stack } from 'aws-cdk-lib';
import type { HttpApi } from 'aws-cdk-lib/aws-apigatewayv2';
import { MathExpression, Metric } from 'aws-cdk-lib/aws-cloudwatch';
import { Function } from 'aws-cdk-lib/aws-lambda';
import type { IFilterPattern } from 'aws-cdk-lib/aws-logs';
import { FilterPattern, MetricFilter } from 'aws-cdk-lib/aws-logs';
import type { Construct } from 'constructs';
import type { MetricName } from '../../functions/platform/metrics.ts';
import type { FunctionSpec } from '../topology.ts';
import { nameOf } from '../topology.ts';
import type { Stores } from './stores.ts';
import type { Queues } from './triggers.ts';

export type Signals = ReturnType<typeof createSignals>;

interface Deployed {
  spec: FunctionSpec;
  lambda: Function;
  queues?: Queues;
}

/** Our own errors, and Lambda's for a function that threw, timed out or ran out of memory. */
const ERROR_LINES = FilterPattern.anyTerm('ERROR', 'Status: timeout', 'Status: error');

/** The metrics that alarms and the dashboard read, by five minutes. None has a dimension for each tenant. */
export function createSignals(scope: Construct, functions: Deployed[], api: HttpApi, { table }: Stores) {
  const namespace = Stack.of(scope).stackName;
  const own = (metricName: MetricName | 'Errors' | 'RefusedEvents', statistic: string) =>
    new Metric({ namespace, metricName, statistic });

  // With no default value, the metric is paid for only in an hour that has such a line.
  function count({ metricName }: Metric, lambda: Function, filterPattern: IFilterPattern) {
    const where = { logGroup: lambda.logGroup, filterPattern, metricName, metricNamespace: namespace };
    new MetricFilter(lambda, metricName, where);
  }
  const [errors, refused] = [own('Errors', 'Sum'), own('RefusedEvents', 'Sum')];
  for (const { lambda } of functions) count(errors, lambda, ERROR_LINES);
  const relay = functions.find(({ spec }) => spec.onOutbox)!.lambda;
  count(refused, relay, FilterPattern.numberValue('$.refused', '>', 0));

  return {
    errors,
    stalledRuns: own('StalledRuns', 'Maximum'),
    lateMonths: own('LateMonths', 'Maximum'),
    tenantsTicked: own('TenantsTicked', 'Sum'),
    // Each minute's sweep tries every entry, so one can stay only if the sweep fails, is refused or does not run.
    outboxTrouble: new MathExpression({
      label: 'Failed, refused or missing sweeps',
      expression: 'FILL(failed, 0) + FILL(refused, 0) + IF(FILL(calls, 0) > 0, 0, 1)',
      usingMetrics: { failed: relay.metricErrors(), refused, calls: relay.metricInvocations() },
    }),
    streamLag: relay.metric('IteratorAge', { statistic: 'Maximum' }),
    requests: api.metricCount(),
    refusals: api.metricClientError(),
    serverErrors: api.metricServerError(),
    latency: api.metricLatency({ statistic: 'p99' }),
    concurrency: Function.metricAllConcurrentExecutions(),
    throttles: Function.metricAllThrottles(),
    tableUnits: [table.metricConsumedReadCapacityUnits(), table.metricConsumedWriteCapacityUnits()],
    tableThrottles: ['Read', 'Write'].map((kind) =>
      table.metric(`${kind}ThrottleEvents`, { statistic: 'Sum' }),
    ),
    workers: functions.flatMap(({ spec, queues }) =>
      queues
        ? {
            name: nameOf(spec),
            wait: queues.queue.metricApproximateAgeOfOldestMessage({ label: nameOf(spec) }),
            deadLetters: queues.deadLetters.metricApproximateNumberOfMessagesVisible(),
          }
        : [],
    ),
  };
}
