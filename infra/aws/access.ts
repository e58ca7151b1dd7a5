import { ArnFormat, Stack } from 'aws-cdk-lib';
import type { IRole } from 'aws-cdk-lib/aws-iam';
import { PolicyStatement, Role } from 'aws-cdk-lib/aws-iam';
import type { Construct } from 'constructs';
import type { Context } from '../../functions/platform/table/collection.ts';
import { bareItem } from '../../functions/platform/table/item.ts';
import { OUTBOX_INDEX, TENANT_LIST_PARTITION } from '../../functions/platform/table/layout.ts';
import type { FunctionSpec, Grant } from '../topology.ts';
import { acknowledge } from './nag.ts';
import type { Stores } from './stores.ts';

const TENANT = '${aws:PrincipalTag/tenant}';

function onKeys({ table }: Stores, actions: string[], partitions: string[]): PolicyStatement {
  return new PolicyStatement({
    actions: actions.map((action) => `dynamodb:${action}`),
    resources: [table.tableArn],
    conditions: { 'ForAllValues:StringLike': { 'dynamodb:LeadingKeys': partitions } },
  });
}

const allow = (actions: string[], ...resources: string[]) => new PolicyStatement({ actions, resources });

/**
 * The role that a function takes on for one tenant at a time. It reads that tenant's keys and writes only its own
 * context's, whatever the code asks for. The function's own role reaches no tenant's data.
 */
export function tenantRole(
  scope: Construct,
  owner: IRole,
  spec: FunctionSpec,
  context: Context,
  stores: Stores,
): Role {
  const role = new Role(scope, 'TenantRole', { assumedBy: owner.grantPrincipal });
  role.assumeRolePolicy?.addStatements(
    new PolicyStatement({ actions: ['sts:TagSession'], principals: [owner] }),
  );
  owner.addToPrincipalPolicy(allow(['sts:AssumeRole', 'sts:TagSession'], role.roleArn));

  role.addToPolicy(onKeys(stores, ['GetItem', 'BatchGetItem', 'Query'], [`${TENANT}#*`]));
  if (spec.readOnly) return role;
  const statements = spec.writesOnly
    ? onlyWriting(`${context}#${spec.writesOnly}`, context, stores)
    : [
        ...writing(spec, context, stores),
        ...(spec.grants?.includes('files') ? usingFiles(context, stores) : []),
      ];
  for (const statement of statements) role.addToPolicy(statement);
  if (spec.writesOnly ?? spec.grants?.includes('files'))
    acknowledge(role, 'IAM5', "The wildcard is the objects under the session's own tenant.");
  if (spec.grants?.includes('secrets')) role.addToPolicy(usingSecret(role, spec, context));
  return role;
}

export const secretsPrefix = (scope: Construct) => Stack.of(scope).stackName;

/** Routes only set the secret, and so cannot return it. Workers only read it. Its ARN ends in six random characters. */
function usingSecret(role: Role, spec: FunctionSpec, context: Context): PolicyStatement {
  const actions = spec.lambda.routes ? ['CreateSecret', 'PutSecretValue'] : ['GetSecretValue'];
  const arn = Stack.of(role).formatArn({
    service: 'secretsmanager',
    resource: 'secret',
    resourceName: `${secretsPrefix(role)}/${TENANT}/${context}-??????`,
    arnFormat: ArnFormat.COLON_RESOURCE_NAME,
  });
  return allow(
    actions.map((action) => `secretsmanager:${action}`),
    arn,
  );
}

/** One statement has all that a transaction may touch, in case IAM judges its keys together. */
function writing(spec: FunctionSpec, context: Context, stores: Stores): PolicyStatement[] {
  const own = `${TENANT}#${context}#*`;
  const makesTenants = context === 'tenancy' && spec.grants?.includes('platform-token');
  return [
    onKeys(stores, ['PutItem', 'DeleteItem'], [own, `${TENANT}#outbox#*`]),
    onKeys(stores, ['BatchWriteItem'], [own]),
    ...(makesTenants ? [onKeys(stores, ['PutItem'], [TENANT_LIST_PARTITION])] : []),
  ];
}

/** Without listing, S3 answers a missing object with 403 instead of 404. Keys hold ids only. */
function readingFiles(folder: string, { bucket }: Stores): PolicyStatement[] {
  return [
    allow(['s3:GetObject'], bucket.arnForObjects(`${folder}/*`)),
    allow(['s3:ListBucket'], bucket.bucketArn),
  ];
}

function usingFiles(context: Context, stores: Stores): PolicyStatement[] {
  const own = stores.bucket.arnForObjects(`${TENANT}/${context}/*`);
  return [...readingFiles(TENANT, stores), allow(['s3:PutObject', 's3:DeleteObject'], own)];
}

/** The attributes are named too, as an item with the outbox's would be published as an event. */
function onlyWriting(collection: string, context: Context, stores: Stores): PolicyStatement[] {
  const puts = onKeys(stores, ['PutItem'], [`${TENANT}#${collection}#*`, `${TENANT}#${context}#job`]);
  puts.addCondition('ForAllValues:StringEquals', {
    'dynamodb:Attributes': Object.keys(bareItem({ pk: '', sk: '' }, null)),
  });
  return [puts, ...readingFiles(`${TENANT}/${context}`, stores)];
}

/** What a grant adds to the function's own role. */
export function grant(role: Role, name: Grant, stores: Stores): void {
  const { table, bus, platformToken } = stores;
  const ses = (resource: string) => Stack.of(role).formatArn({ service: 'ses', resource, resourceName: '*' });
  const statements: Record<Grant, () => PolicyStatement[]> = {
    files: () => [],
    bus: () => [allow(['events:PutEvents'], bus.eventBusArn)],
    mail: () => [allow(['ses:SendEmail', 'ses:SendRawEmail'], ses('identity'))],
    outbox: () => [
      allow(['dynamodb:Query'], `${table.tableArn}/index/${OUTBOX_INDEX.name}`),
      onKeys(stores, ['BatchWriteItem'], ['*#outbox#*']),
    ],
    'tenant-list': () => [onKeys(stores, ['Query'], [TENANT_LIST_PARTITION])],
    'platform-token': () => [allow(['secretsmanager:GetSecretValue'], platformToken.secretArn)],
    secrets: () => [],
  };
  for (const statement of statements[name]()) role.addToPolicy(statement);
  if (name === 'mail')
    acknowledge(role, 'IAM5', "Mail goes from any identity verified in the account: each operator's own.");
}
