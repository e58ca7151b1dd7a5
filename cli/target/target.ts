import type { S3 } from '@aws-sdk/client-s3';
import type { SQS } from '@aws-sdk/client-sqs';
import type { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';

/** A deployment's stores, as a command reaches them: past the API, and with the rights of whoever runs it. */
export interface Target {
  /** The folder or the stack, for messages. */
  label: string;
  dynamo: DynamoDBDocumentClient;
  tableName: string;
  s3: S3;
  bucketName: string;
  sqs: SQS;
  /** What stands before a worker's name in its queue's. */
  queuePrefix: string;
  /** Only the local queues can show their messages' bodies without handing them out. */
  peek?(queueName: string): Promise<string[]>;
  close(): Promise<void>;
}

/** A file is read and written in parts, which carry no checksums of S3's. The archive has its own. */
export const IN_PARTS = {
  requestChecksumCalculation: 'WHEN_REQUIRED',
  responseChecksumValidation: 'WHEN_REQUIRED',
} as const;
