import * as z from 'zod';
import { PlainError } from '../../domain/values/errors.ts';
import type { Message } from '../../domain/values/messages/message.ts';
import { say } from '../../domain/values/messages/message.ts';
import { worded } from '../../domain/values/messages/words.ts';

/** The names of the errors by which one machine's stores refuse a write. They reach a handler through the SDK. */
export const DISK_FAULTS = {
  DiskFull: { status: 507, cause: say('service.diskFull') },
  DiskFailing: { status: 503, cause: say('service.diskFailing') },
};

export class DiskFault extends PlainError {
  declare readonly name: keyof typeof DISK_FAULTS;

  constructor(name: keyof typeof DISK_FAULTS, options?: ErrorOptions) {
    super(worded(DISK_FAULTS[name].cause), options);
    this.name = name;
  }
}

export const diskFaultOf = (error: unknown) =>
  error instanceof Error && Object.hasOwn(DISK_FAULTS, error.name)
    ? DISK_FAULTS[error.name as keyof typeof DISK_FAULTS]
    : undefined;

export const healthProblem = z.object({
  code: z.enum(['disk-low', 'disk-full', 'write-failed', 'folder-unwritable', 'data-lost']),
  detail: z
    .string()
    .describe('What is wrong, in the language of `Accept-Language`, and by default in English'),
});
export type HealthProblem = Pick<z.infer<typeof healthProblem>, 'code'> & { detail: Message };

/** What handlers need of the disk that one machine's data is on. */
export interface LocalDisk {
  /** If this is the same after a request as before, the request has changed nothing. */
  readonly writesBegun: number;
  /** Grows with each write that fails or is refused. Work that fails meanwhile is not to blame. */
  readonly setbacks: number;
  problems(): Promise<HealthProblem[]>;
  /** A failure becomes a `DiskFault`, and the folder is watched until it can be written again. */
  writeInto(folder: string, write: () => Promise<void>): Promise<void>;
}
