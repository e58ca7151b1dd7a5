import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { App, Stack } from 'aws-cdk-lib';
import { Template } from 'aws-cdk-lib/assertions';
import { CachePolicy } from 'aws-cdk-lib/aws-cloudfront';
import { beforeAll, expect, test } from 'vitest';
import { pathFinder, routeKeyOf } from '../../functions/platform/http/paths.ts';
import { JaotusStack } from '../../infra/aws/stack.ts';
import { invokerOf } from '../../infra/local/invoke.ts';
import { FUNCTIONS, ROUTES, WORKERS, nameOf, gatewayRoutesOf } from '../../infra/topology.ts';
import { Tenant } from '../support/api.ts';
import { scratchFolder } from '../support/folders.ts';
import { keepFunctions, keptRequests } from '../support/iam/check.ts';
import { denials } from '../support/iam/policies.ts';
import { requestsOf } from '../support/iam/requests.ts';
import { functionsIn } from '../support/iam/template.ts';
import { useService } from '../support/service.ts';

const service = useService();
let template, routes, functions;
const all = (type, within = template) =>
  Object.entries(within.findResources(`AWS::${type}`)).map(([id, { Properties }]) => ({
    id,
    ...Properties,
  }));

// tests/bundles has the real bundles.
beforeAll(() => {
  const { context } = JSON.parse(readFileSync('cdk.json', 'utf8'));
  const stack = new JaotusStack(new App({ outdir: scratchFolder(), context }), 'Test', {
    bundles: () => 'web/static',
    webApp: 'web/static',
    alarmEmail: 'alarms@example.com',
  });
  template = Template.fromStack(stack);
  routes = Template.fromStack(Stack.of(stack.node.findChild('Routes')));
  functions = functionsIn(template.toJSON());
  keepFunctions(functions);
});

test('the stack has every function, route, queue, rule and schedule of the topology', () => {
  const ours = all('Lambda::Function').filter(({ Description }) => Description?.startsWith('functions/'));
  expect(ours.map(({ Runtime, Architectures }) => [Runtime, ...Architectures])).toEqual(
    FUNCTIONS.map(() => ['nodejs24.x', 'arm64']),
  );
  expect(all('ApiGatewayV2::Route', routes).map(({ RouteKey }) => RouteKey)).toEqual(
    FUNCTIONS.flatMap(gatewayRoutesOf).map(routeKeyOf),
  );
  expect([
    all('SQS::Queue').length,
    all('SQS::Queue').filter(({ RedrivePolicy }) => RedrivePolicy).length,
  ]).toEqual([2 * WORKERS.length, WORKERS.length]);
  const rules = all('Events::Rule');
  expect(rules.flatMap(({ EventPattern }) => EventPattern?.['detail-type'] ?? [])).toEqual(
    WORKERS.flatMap(({ lambda }) => lambda.eventTypes),
  );
  expect(rules.flatMap(({ EventPattern }) => EventPattern?.detail ?? [])).toContainEqual({
    data: { dueJobs: expect.arrayContaining(['datahub-feed', { exists: false }]) },
  });
  expect(rules.flatMap(({ ScheduleExpression }) => ScheduleExpression ?? [])).toEqual([
    'rate(1 minute)',
    'rate(5 minutes)',
  ]);
});

test("the API and the stack are within AWS's quotas", () => {
  expect(all('ApiGatewayV2::Route', routes).length).toBeLessThanOrEqual(300);
  expect(Object.keys(template.toJSON().Resources).length).toBeLessThanOrEqual(500);
});

test("one function takes the other paths, and no route of the gateway's hides one of its own", () => {
  const takers = FUNCTIONS.filter(({ takesOtherPaths }) => takesOtherPaths);
  expect(takers).toHaveLength(1);
  const own = takers[0].lambda.routes;
  const gatewayRoutesOn = pathFinder(ROUTES.filter((route) => !own.includes(route)));
  const hidden = own.filter(({ method, path }) =>
    gatewayRoutesOn(path).some(({ route }) => route.method === method),
  );
  expect(hidden.map(routeKeyOf)).toEqual([]);
});

test("CloudFront serves each page from its file, and caches none of the API's answers but the public ones", () => {
  const fileFor = (uri) =>
    runInNewContext(`${all('CloudFront::Function')[0].FunctionCode}; handler(event).uri`, {
      event: { request: { uri } },
    });
  expect(['/', '/t/demo/customers/1', '/reference', '/other'].map(fileFor)).toEqual([
    '/index.html',
    '/index.html',
    '/reference.html',
    '/other',
  ]);
  const { CacheBehaviors } = all('CloudFront::Distribution')[0].DistributionConfig;
  const cached = CacheBehaviors.filter(
    ({ CachePolicyId }) => CachePolicyId !== CachePolicy.CACHING_DISABLED.cachePolicyId,
  );
  expect(
    cached.map(({ PathPattern }) => PathPattern).filter((pattern) => !pattern.includes('/public/')),
  ).toEqual(['/assets/*']);
  expect(CacheBehaviors.map(({ PathPattern }) => PathPattern)).toEqual(
    expect.arrayContaining(['/v1/*', '/openapi.json']),
  );
  expect(all('Cognito::UserPool')[0].AdminCreateUserConfig.AllowAdminCreateUserOnly).toBe(true);
});

test('the data is encrypted and recoverable, and outlives the stack under the ids that it has always had', () => {
  const { Resources, Outputs } = template.toJSON();
  expect([Outputs.TableName.Value, Outputs.BucketName.Value]).toEqual([
    { Ref: 'TableCD117FA1' },
    { Ref: 'Files8E6940B8' },
  ]);
  expect(Resources.TableCD117FA1).toMatchObject({
    DeletionPolicy: 'Retain',
    Properties: {
      DeletionProtectionEnabled: true,
      PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true },
    },
  });
  expect(Resources.Files8E6940B8).toMatchObject({
    DeletionPolicy: 'Retain',
    Properties: { VersioningConfiguration: { Status: 'Enabled' } },
  });
  expect(all('S3::Bucket').filter(({ BucketEncryption }) => !BucketEncryption)).toEqual([]);
  expect(all('SQS::Queue').filter(({ SqsManagedSseEnabled }) => !SqsManagedSseEnabled)).toEqual([]);
});

test("queues are named for their workers, who together can take under half of an account's concurrency", () => {
  expect(all('SQS::Queue').map(({ QueueName }) => QueueName)).toEqual(
    WORKERS.flatMap((spec) => [`Test-${nameOf(spec)}-dead`, `Test-${nameOf(spec)}`]),
  );
  const caps = all('Lambda::EventSourceMapping').flatMap(
    ({ ScalingConfig }) => ScalingConfig?.MaximumConcurrency ?? [],
  );
  expect(caps).toHaveLength(WORKERS.length);
  expect(caps.reduce((total, cap) => total + cap)).toBeLessThan(500);
});

test('each dead-letter queue has an alarm, and each alarm reaches the topic and has its section in the runbook', () => {
  const alarms = all('CloudWatch::Alarm');
  const watched = alarms.filter(({ Namespace }) => Namespace === 'AWS/SQS');
  expect(watched.map(({ Dimensions }) => Dimensions[0].Value['Fn::GetAtt'][0])).toEqual(
    all('SQS::Queue').flatMap(({ id, RedrivePolicy }) => (RedrivePolicy ? [] : id)),
  );
  expect(alarms.map(({ AlarmActions }) => AlarmActions)).toEqual(
    alarms.map(() => [{ Ref: all('SNS::Topic')[0].id }]),
  );
  expect(all('SNS::Subscription')).toMatchObject([{ Protocol: 'email', Endpoint: 'alarms@example.com' }]);
  expect(all('SNS::TopicPolicy')[0].PolicyDocument.Statement).toContainEqual(
    expect.objectContaining({ Effect: 'Allow', Principal: { Service: 'cloudwatch.amazonaws.com' } }),
  );
  const runbook = readFileSync('docs/runbook.md', 'utf8');
  const sections = alarms.map(({ AlarmDescription }) => `### ${AlarmDescription.split('#')[1]}\n`);
  expect(sections.filter((heading) => !runbook.includes(heading))).toEqual([]);
  const counted = all('Logs::MetricFilter').filter(({ FilterPattern }) => FilterPattern.includes('ERROR'));
  expect(counted).toHaveLength(FUNCTIONS.length);
});

test("a context's function reaches the table only by a role that is held to one tenant and its own keys", () => {
  const isDenied = (operation, pk, tenant) =>
    denials(functions, requestsOf('contracts/api', 'DynamoDB', operation, { Key: { pk } }, tenant)).length >
    0;
  expect([
    isDenied('GetItem', 'north#tenancy#key', 'north'),
    isDenied('PutItem', 'north#contracts#point', 'north'),
  ]).toEqual([false, false]);
  expect([
    isDenied('GetItem', 'north#tenancy#key', undefined),
    isDenied('GetItem', 'south#tenancy#key', 'north'),
    isDenied('PutItem', 'north#invoicing#account', 'north'),
    isDenied('PutItem', '#tenants', 'north'),
  ]).toEqual([true, true, true, true]);
});

test("the function behind the regulator's routes can write nothing but its log", () => {
  const statements = all('IAM::Policy')
    .filter(({ id }) => id.startsWith('exportsapi'))
    .flatMap(({ PolicyDocument }) => PolicyDocument.Statement);
  const actionsOf = ({ Action }) => [Action].flat();
  expect(statements.flatMap(actionsOf).toSorted((one, other) => one.localeCompare(other))).toEqual([
    'dynamodb:BatchGetItem',
    'dynamodb:GetItem',
    'dynamodb:PutItem',
    'dynamodb:Query',
    'logs:CreateLogStream',
    'logs:PutLogEvents',
    's3:GetObject',
    's3:ListBucket',
    'sts:AssumeRole',
    'sts:TagSession',
  ]);
  const giving = (action) => statements.find((statement) => actionsOf(statement).includes(action));
  expect(giving('dynamodb:PutItem').Condition).toEqual({
    'ForAllValues:StringLike': {
      'dynamodb:LeadingKeys': [
        '${aws:PrincipalTag/tenant}#exports#log#*',
        '${aws:PrincipalTag/tenant}#exports#job',
      ],
    },
    'ForAllValues:StringEquals': { 'dynamodb:Attributes': ['pk', 'sk', 'format', 'revision', 'data'] },
  });
  expect(giving('sts:AssumeRole').Resource['Fn::GetAtt'][0]).toMatch(/^exportsapiTenantRole/);
  const roles = all('IAM::Role').filter(({ id }) => id.startsWith('exportsapi'));
  expect(roles.map(({ ManagedPolicyArns, Policies }) => ManagedPolicyArns ?? Policies)).toEqual([
    undefined,
    undefined,
  ]);
  const served = FUNCTIONS.filter(({ lambda }) =>
    lambda.routes?.some(({ callers }) => callers?.includes('regulator')),
  );
  expect(served.map(({ module }) => module)).toEqual(['regulator/api']);
});

test('the calls that functions make are recorded, and a permission that one of them lacks shows', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHomes(1);
  await tenant.bill('2025-08');
  await tenant.post('/meter-data/uploads', { sizeBytes: 10 });
  // The relay queries only in a sweep, which otherwise comes by the minute.
  await invokerOf(
    FUNCTIONS.find(({ onOutbox }) => onOutbox),
    service.settings,
  )({});
  const requests = keptRequests();
  const deniedAfter = (module, from, to) => {
    const changed = JSON.parse(JSON.stringify(functions[module]).replaceAll(from, to));
    return denials(
      { [module]: changed },
      requests.filter((request) => request.module === module),
    ).join('\n');
  };
  expect(denials(functions, requests)).toEqual([]);
  expect(deniedAfter('invoicing/renderer', 's3:PutObject', 's3:Other')).toContain('may not s3:PutObject');
  expect(deniedAfter('metering/api', '/metering/*', '/metering/imports/*')).toContain('own/metering/uploads');
  expect(deniedAfter('invoicing/worker', '#outbox#', '#other#')).toContain('own#outbox#id');
  expect(deniedAfter('platform/relay', '/index/outbox', '')).toContain(
    'may not dynamodb:Query in its own role',
  );
  expect(deniedAfter('contracts/api', 'sts:TagSession', 'sts:Other')).toContain('may not dynamodb:GetItem');
});
