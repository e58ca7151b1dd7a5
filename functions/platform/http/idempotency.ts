import { createCipheriv, createDecipheriv, randomBytes, randomUUID } from 'node:crypto';
import type { Context as LambdaContext } from 'aws-lambda';
import * as z from 'zod';
import { Conflict, Refusal, invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Reader } from '../../../domain/values/messages/words.ts';
import { DAY_MS, MINUTE_MS } from '../../../domain/values/time/days.ts';
import { sha256 } from '../hash.ts';
import type { Storage } from '../scope.ts';
import type { Stored, Write } from '../table/collection.ts';
import { collection, inEveryContext, removeIfUnchanged, replace, update } from '../table/collection.ts';
import { retryOnConflict } from '../table/retry.ts';
import { TimedOut, inDoubt, timeLeftMs } from './failure.ts';
import { readerOf } from './language.ts';
import type { HttpAnswer } from './problem.ts';
import { problem } from './problem.ts';
import type { RawRequest } from './request.ts';
import { bytesOf } from './request.ts';

const attempt = z.object({
  requestSha256: z.string(),
  expiresAt: z.number(),
  /** Which sending of the request holds the key. */
  holder: z.object({ id: z.string(), since: z.number() }).optional(),
  /** Written with the request's first change. Until then the request may still be running. */
  endsBy: z.number().optional(),
  /** Absent while the request runs. */
  sealedAnswer: z.string().optional(),
});
type Attempt = z.infer<typeof attempt>;
const attemptsOf = inEveryContext((owner) => collection(owner, 'attempt', attempt));

/** Longer than a request can run. */
const RUN_MS = MINUTE_MS;

/** In base64 this still fits in an item. */
const MAX_KEPT_BYTES = 250_000;

/**
 * A POST with an `Idempotency-Key` runs once. For a day, a repeat with the same token gets the same answer. `serve` commits
 * the marks that it is given with its first change, so that a request which dies after that is not run again. They
 * are conditional on its claim, so one that a repeat has taken over from can change nothing, however late it runs.
 */
export async function once(
  { table, settings }: Storage,
  { request, token, invocation }: { request: RawRequest; token: string; invocation: LambdaContext },
  serve: (marks: Write[]) => Promise<HttpAnswer>,
): Promise<HttpAnswer> {
  const name = request.headers['idempotency-key'];
  if (name === undefined || request.requestContext.http.method !== 'POST') return serve([]);
  if (!name || name.length > 255) throw invalidField('Idempotency-Key', say('idempotency.badKey'));

  const key = attemptsOf(table.owner)
    .of(sha256(`id ${token} ${name}`))
    .key('attempt');
  const secret = Buffer.from(sha256(`seal ${token} ${name}`), 'hex');
  const requestSha256 = sha256(`${request.rawPath}?${request.rawQueryString} `, bytesOf(request));

  const holder = { id: randomUUID(), since: Date.now() };
  const isOwn = (stored?: Stored<Attempt>): stored is Stored<Attempt> =>
    stored?.data.holder?.id === holder.id;

  const claim = await retryOnConflict(async () => {
    const stored = await table.get(key);
    if (stored && holds(stored.data, settings.local?.startedAt)) return stored;
    // The claim ends with the request's time, as no first change is made after that.
    const expiresAt = Date.now() + timeLeftMs(invocation);
    await table.commit([{ ...replace(key, stored, { requestSha256, expiresAt, holder }), expiresAt }]);
    return table.get(key);
  });
  if (!claim) throw new TimedOut();
  if (claim.data.holder?.id !== holder.id)
    return replay(claim.data, requestSha256, secret, readerOf(request));

  const expiresAt = Date.now() + DAY_MS;
  const kept = (stored: Stored<Attempt>, more: Partial<Attempt>) => ({
    ...update(stored, { requestSha256, expiresAt, holder, ...more }),
    expiresAt,
  });
  /** The caller gets the request's own outcome even if this fails. */
  const close = (writesFor: (stored: Stored<Attempt>) => Write[]) =>
    retryOnConflict(async () => {
      const stored = await table.get(key);
      if (isOwn(stored)) await table.commit(writesFor(stored));
    }).catch(() => {});

  const answer = await serve([kept(claim, { endsBy: Date.now() + RUN_MS })]).catch(async (error: unknown) => {
    // A failed commit may have gone through all the same, so it is the stored mark that tells.
    await close((stored) => [
      error instanceof Refusal || !stored.data.endsBy
        ? removeIfUnchanged(stored)
        : kept(stored, { endsBy: Date.now() }),
    ]);
    throw error;
  });
  await close((stored) => [
    kept(stored, { sealedAnswer: seal(keepable(answer, readerOf(request)), secret) }),
  ]);
  return answer;
}

/** On one machine, a bare claim from before the start belongs to a request that is gone. */
function holds({ expiresAt, holder, endsBy, sealedAnswer }: Attempt, startedAt = 0): boolean {
  const isAbandoned = !endsBy && !sealedAnswer && (holder?.since ?? Infinity) < startedAt;
  return expiresAt > Date.now() && !isAbandoned;
}

const keepable = (answer: HttpAnswer, reader: Reader) =>
  Buffer.byteLength(JSON.stringify(answer)) <= MAX_KEPT_BYTES
    ? answer
    : problem(409, reader, say('idempotency.answerTooLarge'));

function replay(earlier: Attempt, requestSha256: string, secret: Buffer, reader: Reader): HttpAnswer {
  if (earlier.requestSha256 !== requestSha256)
    throw invalidField('Idempotency-Key', say('idempotency.keyReused'));
  if (!earlier.sealedAnswer) {
    if ((earlier.endsBy ?? Infinity) > Date.now())
      return inDoubt(problem(409, reader, say('idempotency.stillRunning')));
    throw new Conflict(say('idempotency.answerLost'));
  }
  const sealed = Buffer.from(earlier.sealedAnswer, 'base64');
  const decipher = createDecipheriv('aes-256-gcm', secret, sealed.subarray(0, 12)).setAuthTag(
    sealed.subarray(12, 28),
  );
  return JSON.parse(
    Buffer.concat([decipher.update(sealed.subarray(28)), decipher.final()]).toString(),
  ) as HttpAnswer;
}

/** An answer may hold a new API key, so it is stored in a form that only the caller's own token opens. */
function seal(answer: HttpAnswer, secret: Buffer): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv('aes-256-gcm', secret, nonce);
  const text = Buffer.concat([cipher.update(JSON.stringify(answer)), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), text]).toString('base64');
}
