import type { Envelope } from '../events/event.ts';
import platformApi from '../functions/administration/api.ts';
import administrationWorker from '../functions/administration/worker.ts';
import contractsApi from '../functions/contracts/api.ts';
import contractsWorker from '../functions/contracts/worker.ts';
import datahubApi from '../functions/datahub/api.ts';
import datahubWorker from '../functions/datahub/worker.ts';
import { FONT_FILES } from '../functions/documents/fonts.ts';
import invoicingApi from '../functions/invoicing/api.ts';
import invoiceRenderer from '../functions/invoicing/renderer.ts';
import invoicingWorker from '../functions/invoicing/worker.ts';
import meteringApi from '../functions/metering/api.ts';
import meteringWorker from '../functions/metering/worker.ts';
import notificationsApi from '../functions/notifications/api.ts';
import printer from '../functions/notifications/printer.ts';
import webhookWorker from '../functions/notifications/webhook-worker.ts';
import notificationsWorker from '../functions/notifications/worker.ts';
import outagesApi from '../functions/outages/api.ts';
import outagesWorker from '../functions/outages/worker.ts';
import { OTHER_PATHS } from '../functions/platform/http/paths.ts';
import type { RouteInfo } from '../functions/platform/http/route.ts';
import type { JobInfo } from '../functions/platform/jobs/job.ts';
import type { Lambda } from '../functions/platform/lambda.ts';
import publicRoutes from '../functions/platform/public.ts';
import relay from '../functions/platform/relay.ts';
import privacyApi from '../functions/privacy/api.ts';
import regulatorApi from '../functions/regulator/api.ts';
import regulatorBuilder from '../functions/regulator/builder.ts';
import { LOG } from '../functions/regulator/items.ts';
import linkMailer from '../functions/sign-in-links/worker.ts';
import tenancyApi from '../functions/tenancy/api.ts';
import scheduler from '../functions/tenancy/scheduler.ts';

/** What a function may reach besides its tenant's items in the table. */
export type Grant = 'files' | 'bus' | 'mail' | 'outbox' | 'tenant-list' | 'platform-token' | 'secrets';

/**
 * One function. Its `lambda` says what calls it: each of its routes is on the HTTP API, and if it has event types it
 * gets a queue, a dead-letter queue, and a rule that sends those events there.
 */
export interface FunctionSpec {
  /** Its file under functions/, without the ending. */
  module: string;
  /** Of the function and its queue, if that was deployed before its file moved. */
  name?: string;
  /** Workers of earlier releases whose events it now takes, with whatever their queues still hold. */
  tookOver?: string[];
  lambda: Lambda;
  timeoutSeconds: number;
  memoryMb: number;
  everyMinutes?: number;
  /** Called with the outbox entries in the table's stream. */
  onOutbox?: boolean;
  /** It is reached by `OTHER_PATHS`, and finds its routes itself. Only one function can be. */
  takesOtherPaths?: boolean;
  grants?: Grant[];
  /** It may put items under this one collection of its context and among its jobs' records, and read its context's files. It can change nothing else. */
  writesOnly?: string;
  readOnly?: boolean;
  /** What its code reads from disk: files of packages, the shipped packs, the OpenAPI document, or the list of jobs. */
  reads?: {
    packageFiles?: string[];
    besideCode?: string[];
    packs?: boolean;
    openApi?: boolean;
    jobs?: boolean;
  };
}

const HTTP = { timeoutSeconds: 29, memoryMb: 512 };
const WORKER = { timeoutSeconds: 120, memoryMb: 512 };
// pdfkit's Unicode tables are read from the folder of whatever file they are bundled into.
const FONTS = { packageFiles: Object.values(FONT_FILES), besideCode: ['unicode-properties/data.trie'] };

export const FUNCTIONS: FunctionSpec[] = [
  { module: 'platform/public', lambda: publicRoutes, ...HTTP, reads: { openApi: true } },
  {
    module: 'platform/relay',
    lambda: relay,
    ...WORKER,
    onOutbox: true,
    everyMinutes: 1,
    grants: ['outbox', 'bus'],
  },

  {
    module: 'tenancy/api',
    lambda: tenancyApi,
    ...HTTP,
    grants: ['platform-token'],
    reads: { packs: true, jobs: true },
  },
  {
    module: 'sign-in-links/worker',
    name: 'tenancy-link-mailer',
    lambda: linkMailer,
    ...WORKER,
    grants: ['mail'],
  },
  {
    module: 'tenancy/scheduler',
    lambda: scheduler,
    ...WORKER,
    everyMinutes: 5,
    grants: ['tenant-list', 'bus'],
    readOnly: true,
    reads: { jobs: true },
  },

  { module: 'contracts/api', lambda: contractsApi, ...HTTP, memoryMb: 1769, grants: ['files'] },
  {
    module: 'contracts/worker',
    name: 'contracts-mover',
    lambda: contractsWorker,
    timeoutSeconds: 300,
    memoryMb: 1769,
    grants: ['files'],
  },

  // Memory buys Lambda's processor time, which reading a large file within the API's 30 seconds needs.
  { module: 'metering/api', lambda: meteringApi, ...HTTP, memoryMb: 1769, grants: ['files'] },

  {
    module: 'metering/worker',
    tookOver: ['metering-importer'],
    lambda: meteringWorker,
    timeoutSeconds: 900,
    memoryMb: 1769,
    grants: ['files'],
  },

  { module: 'outages/api', lambda: outagesApi, ...HTTP, memoryMb: 1769 },
  { module: 'outages/worker', lambda: outagesWorker, ...WORKER, timeoutSeconds: 300 },

  {
    module: 'invoicing/api',
    lambda: invoicingApi,
    ...HTTP,
    memoryMb: 1024,
    takesOtherPaths: true,
    grants: ['files'],
    reads: FONTS,
  },
  {
    module: 'invoicing/worker',
    tookOver: ['invoicing-what-if-worker', 'invoicing-price-fetcher'],
    lambda: invoicingWorker,
    timeoutSeconds: 300,
    memoryMb: 1024,
  },
  {
    module: 'invoicing/renderer',
    lambda: invoiceRenderer,
    ...WORKER,
    memoryMb: 1024,
    grants: ['files'],
    reads: FONTS,
  },

  { module: 'notifications/api', lambda: notificationsApi, ...HTTP, grants: ['files'] },
  {
    module: 'notifications/printer',
    lambda: printer,
    timeoutSeconds: 900,
    memoryMb: 1769,
    grants: ['files'],
    reads: FONTS,
  },
  {
    module: 'notifications/worker',
    lambda: notificationsWorker,
    ...WORKER,
    grants: ['files', 'mail'],
    reads: FONTS,
  },

  {
    module: 'notifications/webhook-worker',
    name: 'notifications-webhook-feeder',
    tookOver: ['notifications-webhook-sender'],
    lambda: webhookWorker,
    ...WORKER,
    timeoutSeconds: 300,
  },

  { module: 'datahub/api', lambda: datahubApi, ...HTTP, grants: ['secrets'] },
  {
    module: 'datahub/worker',
    lambda: datahubWorker,
    timeoutSeconds: 300,
    memoryMb: 1024,
    grants: ['secrets'],
  },

  {
    module: 'regulator/api',
    name: 'exports-api',
    lambda: regulatorApi,
    ...HTTP,
    memoryMb: 1769,
    writesOnly: LOG,
  },
  {
    module: 'regulator/builder',
    name: 'exports-builder',
    lambda: regulatorBuilder,
    timeoutSeconds: 600,
    memoryMb: 3008,
    grants: ['files'],
    reads: FONTS,
  },
  {
    module: 'privacy/api',
    name: 'exports-personal-api',
    lambda: privacyApi,
    ...HTTP,
    memoryMb: 1024,
    grants: ['files'],
  },
  { module: 'administration/worker', name: 'exports-census', lambda: administrationWorker, ...WORKER },
  {
    module: 'administration/api',
    name: 'exports-platform-api',
    lambda: platformApi,
    ...HTTP,
    grants: ['platform-token', 'tenant-list'],
    readOnly: true,
    reads: { packs: true },
  },
];

/** A received message stays hidden for a few of its function's timeouts. */
export const QUEUE = { batchSize: 10, maxReceives: 5, timeoutsHidden: 2, retentionDays: 14 };

export const nameOf = ({ module, name }: FunctionSpec) => name ?? module.replace('/', '-');

export const deadLettersOf = (queue: string) => `${queue}-dead`;

/** The routes that the HTTP API itself has for a function. */
export const gatewayRoutesOf = ({ lambda, takesOtherPaths }: FunctionSpec) =>
  takesOtherPaths ? [OTHER_PATHS] : (lambda.routes ?? []);

export const ROUTES: RouteInfo[] = FUNCTIONS.flatMap(({ lambda }) => lambda.routes ?? []);
export const RELAY = FUNCTIONS.find(({ onOutbox }) => onOutbox)!;
export const SCHEDULER = FUNCTIONS.find(({ lambda }) => lambda === scheduler)!;
export const WORKERS = FUNCTIONS.filter(({ lambda }) => lambda.eventTypes);
export const JOBS: JobInfo[] = WORKERS.flatMap(({ lambda }) => lambda.jobs ?? []).map(
  ({ context, name, title }) => ({ context, name, title }),
);

/** A tick that names due jobs must name one of these to reach the worker. Undefined if it has none. */
export const wakingJobsOf = ({ lambda }: FunctionSpec) =>
  lambda.jobs?.length ? lambda.jobs.map(({ name }) => name) : undefined;

/** What the worker's rule does on AWS. */
export function isRoutedTo(spec: FunctionSpec, { type, data }: Pick<Envelope, 'type' | 'data'>): boolean {
  const [due, waking] = [(data as { dueJobs?: string[] } | undefined)?.dueJobs, wakingJobsOf(spec)];
  return (
    Boolean(spec.lambda.eventTypes?.includes(type)) &&
    (!due?.length || !waking || due.some((name) => waking.includes(name)))
  );
}
