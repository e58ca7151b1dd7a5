/** Tenants get these names, so that all calls of one shape are one request. */
export const [OWN, OTHER] = ['own', 'other'];

const UUID = /^[\da-f]{8}-[\da-f-]{27}$/;
const arnOf = (service, resource) => `arn:aws:${service}:eu-north-1:000000000000:${resource}`;
const distinct = (values) => [...new Set(values)].toSorted((one, other) => one.localeCompare(other));

/** Keeps a key's tenant and the parts after it that a policy could name. The rest are ids. */
function shapeOf(key, delimiter, tenant) {
  const [first, ...rest] = key.split(delimiter);
  const kept = rest.slice(0, 2).map((part) => (UUID.test(part) ? 'id' : part));
  const owner = first === tenant ? OWN : first && OTHER;
  return [owner, ...kept, ...(rest.length > kept.length ? ['id'] : [])].join(delimiter);
}

/** A Query names its partition first. */
function partitionOf({ KeyConditionExpression, ExpressionAttributeValues }) {
  const [, name, value] = /^(\w+) = (:\w+)/.exec(KeyConditionExpression);
  return { [name]: ExpressionAttributeValues[value] };
}

/** Each item that a call touches, with the action that IAM asks about. A transaction has no action of its own. */
function touched(operation, input) {
  if (operation === 'TransactWriteItems') {
    return input.TransactItems.flatMap(Object.entries).flatMap(([kind, part]) =>
      touched(kind === 'ConditionCheck' ? 'ConditionCheckItem' : `${kind}Item`, part),
    );
  }
  const batch = Object.values(input.RequestItems ?? {}).flatMap(
    (one) => one.Keys ?? one.map(({ PutRequest, DeleteRequest }) => PutRequest?.Item ?? DeleteRequest.Key),
  );
  const items = input.RequestItems ? batch : [input.Item ?? input.Key ?? partitionOf(input)];
  return items.map((item) => ({ action: `dynamodb:${operation}`, item }));
}

/** The strictest reading: each action of a transaction is judged with the keys and attributes of all of it. */
function onTable(operation, input, tenant) {
  const parts = touched(operation, input);
  const keys = parts.map(({ item }) => (item.pk ? shapeOf(item.pk, '#', tenant) : 'shard'));
  const context = {
    'dynamodb:LeadingKeys': distinct(keys),
    'dynamodb:Attributes': distinct(parts.flatMap(({ item }) => Object.keys(item))),
  };
  const resource = arnOf('dynamodb', `table/jaotus${input.IndexName ? `/index/${input.IndexName}` : ''}`);
  return distinct(parts.map(({ action }) => action)).map((action) => ({ action, resource, context }));
}

function onBucket(operation, { Bucket, Key }, tenant) {
  const listing = { action: 's3:ListBucket', resource: `arn:aws:s3:::${Bucket}` };
  if (operation === 'ListObjectsV2') return [listing];
  const action = /^(CreateMultipartUpload|UploadPart|CompleteMultipartUpload)$/.test(operation)
    ? 'PutObject'
    : operation;
  const request = { action: `s3:${action}`, resource: `${listing.resource}/${shapeOf(Key, '/', tenant)}` };
  // Without the right to list, a missing object is a 403 and not the 404 that the code expects.
  return operation === 'GetObject' ? [request, listing] : [request];
}

function onSecret(operation, { SecretId, Name = SecretId }, tenant) {
  const named = arnOf('secretsmanager', `secret:${Name.replace(`/${tenant}/`, `/${OWN}/`)}-Ab12Cd`);
  return [{ action: `secretsmanager:${operation}`, resource: Name.startsWith('arn:') ? Name : named }];
}

const SERVICES = {
  DynamoDB: onTable,
  S3: onBucket,
  'Secrets Manager': onSecret,
  EventBridge: (operation, { Entries }) =>
    distinct(Entries.map(({ EventBusName }) => EventBusName)).map((bus) => ({
      action: `events:${operation}`,
      resource: arnOf('events', `event-bus/${bus}`),
    })),
  // Which of the two SES asks for with a raw message is not documented for its second API.
  SESv2: (operation) =>
    [operation, 'SendRawEmail'].map((action) => ({
      action: `ses:${action}`,
      resource: arnOf('ses', 'identity/example.com'),
    })),
};

/** What IAM would be asked about one call of the SDK, which is made in the tenant's session if there is one. */
export function requestsOf(module, service, operation, input, tenant) {
  const requests = SERVICES[service]?.(operation, input, tenant) ?? [
    { action: `${service}:${operation}`, resource: '?' },
  ];
  return requests.map((request) => ({ module, inSession: tenant !== undefined, ...request }));
}
