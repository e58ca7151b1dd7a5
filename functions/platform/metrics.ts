import type { Settings } from './settings.ts';

export type MetricName = 'StalledRuns' | 'LateMonths' | 'TenantsTicked';

/**
 * A log line in CloudWatch's embedded format. The facts are for whoever reads the log. None is a dimension, as each
 * value of one is a metric to pay for.
 */
export function emitMetrics(
  { metricsNamespace: Namespace }: Settings,
  counts: Partial<Record<MetricName, number>>,
  facts: Record<string, string | undefined>,
): void {
  if (!Namespace) return;
  const Metrics = Object.keys(counts).map((Name) => ({ Name, Unit: 'Count' }));
  const directive = { Timestamp: Date.now(), CloudWatchMetrics: [{ Namespace, Dimensions: [[]], Metrics }] };
  // Not through the console, before whose lines Lambda puts its own text.
  process.stdout.write(`${JSON.stringify({ _aws: directive, ...facts, ...counts })}\n`);
}
