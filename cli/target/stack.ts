import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { S3 } from '@aws-sdk/client-s3';
import { SQS } from '@aws-sdk/client-sqs';
import { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import { XMLParser } from 'fast-xml-parser';
import { CommandError } from '../../domain/values/errors.ts';
import type { Target } from './target.ts';
import { IN_PARTS } from './target.ts';

type Service = 'cloudformation' | 'dynamodb' | 's3' | 'sqs';

/** What a client gets besides what the SDK finds: the operator's own region and credentials. */
type ConfigOf = (service: Service) => { endpoint?: string };

interface Described {
  DescribeStacksResponse?: {
    DescribeStacksResult: {
      Stacks: { member: { Outputs?: { member?: { OutputKey: string; OutputValue: string }[] } }[] };
    };
  };
  ErrorResponse?: { Error: { Message: string } };
}

const xml = new XMLParser({ parseTagValue: false, isArray: (name) => name === 'member' });

/** The SDK's own variables. */
const fromEnvironment: ConfigOf = (service) => ({
  endpoint: process.env[`AWS_ENDPOINT_URL_${service.toUpperCase()}`] ?? process.env.AWS_ENDPOINT_URL,
});

export async function openStack(stage?: string, configOf = fromEnvironment): Promise<Target> {
  const stackName = stage ? `Jaotus-${stage}` : 'Jaotus';
  const label = `the stack ${stackName}`;
  // A restore writes faster than a table's partition takes it, and is throttled.
  const patient = (service: Service) => ({ ...configOf(service), maxAttempts: 10 });
  const sqs = new SQS({ ...patient('sqs'), useQueueUrlAsEndpoint: false });
  const outputs = await outputsOf(stackName, sqs, configOf('cloudformation').endpoint).catch(
    (error: Error) => {
      throw new CommandError(`${label} cannot be read: ${error.message}`);
    },
  );
  const [tableName, bucketName] = [outputs.get('TableName'), outputs.get('BucketName')];
  if (!tableName || !bucketName)
    throw new CommandError(`${label} lacks the outputs TableName and BucketName: deploy this release first`);
  const clients = {
    dynamo: new DynamoDBClient({ ...patient('dynamodb'), cacheMiddleware: false }),
    s3: new S3({ ...patient('s3'), ...IN_PARTS }),
    sqs,
  };
  return {
    label,
    ...clients,
    dynamo: DynamoDBDocumentClient.from(clients.dynamo),
    tableName,
    bucketName,
    queuePrefix: `${stackName}-`,
    close() {
      for (const client of Object.values(clients)) client.destroy();
      return Promise.resolve();
    },
  };
}

/** This one call is all that is needed of CloudFormation, so another client signs it. */
async function outputsOf(StackName: string, { config }: SQS, endpoint?: string) {
  const url = new URL(endpoint ?? `https://cloudformation.${await config.region()}.amazonaws.com`);
  const body = new URLSearchParams({ Action: 'DescribeStacks', Version: '2010-05-15', StackName }).toString();
  const request = {
    method: 'POST',
    protocol: url.protocol,
    hostname: url.hostname,
    path: url.pathname,
    headers: { host: url.host, 'content-type': 'application/x-www-form-urlencoded' },
    body,
  };
  const { headers } = await (await config.signer()).sign(request, { signingService: 'cloudformation' });
  const response = await fetch(url, { method: 'POST', headers, body, redirect: 'error' });
  const { DescribeStacksResponse: found, ErrorResponse } = xml.parse(await response.text()) as Described;
  if (!found) throw new Error(ErrorResponse?.Error.Message ?? `CloudFormation answered ${response.status}`);
  const outputs = found.DescribeStacksResult.Stacks.member[0]?.Outputs?.member ?? [];
  return new Map(outputs.map(({ OutputKey, OutputValue }) => [OutputKey, OutputValue]));
}
