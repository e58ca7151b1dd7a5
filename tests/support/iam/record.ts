import { AsyncLocalStorage } from 'node:async_hooks';
import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { EventBridgeClient } from '@aws-sdk/client-eventbridge';
import { S3Client } from '@aws-sdk/client-s3';
import { SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { SESv2Client } from '@aws-sdk/client-sesv2';
import { SQSClient } from '@aws-sdk/client-sqs';
import { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import { FUNCTIONS } from '../../../infra/topology.ts';
import { isDirect, sendDirectly } from '../direct-table.ts';
import { keep } from './check.ts';
import { requestsOf } from './requests.ts';

/** The module of the function that is running. */
const running = new AsyncLocalStorage();

function note(service, operation, input, tenant) {
  const module = running.getStore();
  if (module) requestsOf(module, service, operation, input, tenant).forEach(keep);
}

/** A signed URL has the rights of the session that signed it. */
function noteLink({ method, path }, tenant) {
  const [, Bucket, ...parts] = path.split('/');
  note('S3', method === 'PUT' ? 'PutObject' : 'GetObject', { Bucket, Key: parts.join('/') }, tenant);
}

function send(client, tenant, command, ...rest) {
  // A command of the document client wraps one that has the operation's own name.
  const operation = (command.clientCommand ?? command).constructor.name.replace(/Command$/, '');
  note(client.config.serviceId, operation, command.input, tenant);
  const bySdk = () => client.sendUnrecorded(command, ...rest);
  // What a server in this process then does is not the function's doing.
  return running.run(undefined, () =>
    isDirect(client, command) ? sendDirectly(client, operation, command, bySdk) : bySdk(),
  );
}

function inSession(client, tenant) {
  async function signer() {
    const real = await client.config.signer();
    return {
      presign(request, options) {
        noteLink(request, tenant);
        return real.presign(request, options);
      },
    };
  }
  return {
    __proto__: client,
    config: { __proto__: client.config, signer },
    send: (...call) => send(client, tenant, ...call),
  };
}

for (const { prototype } of [
  DynamoDBClient,
  DynamoDBDocumentClient,
  EventBridgeClient,
  S3Client,
  SecretsManagerClient,
  SESv2Client,
  SQSClient,
]) {
  prototype.sendUnrecorded = Reflect.get(prototype, 'send');
  prototype.send = function (...call) {
    return send(this, undefined, ...call);
  };
}

// Here and not in the local runtime, as some tests call a handler themselves.
for (const { module, lambda } of FUNCTIONS) {
  const createHandler = lambda.createHandler.bind(lambda);
  lambda.createHandler = (settings) => {
    const handler = createHandler(settings);
    return (...call) => running.run(settings.local?.inSession && module, handler, ...call);
  };
}

/** From now on, the AWS calls that functions make with these settings are kept for the check against their policies. */
export function recordCalls({ local }) {
  local.inSession = inSession;
}
