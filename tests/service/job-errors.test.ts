import { expect, test } from 'vitest';
import { NotFound } from '../../domain/values/errors.ts';
import { say } from '../../domain/values/messages/message.ts';
import { daily } from '../../functions/platform/jobs/job.ts';
import { Tenant } from '../support/api.ts';
import { testJob, workerOf } from '../support/jobs.ts';
import { useService } from '../support/service.ts';

const service = useService();

test("a job's last error is a refusal in the reader's language, or else a technical text in quotes", async () => {
  const tenant = await Tenant.create(service);
  let error: Error = new NotFound(say('contract.unknown', { id: 'k1' }));
  const { tick } = workerOf(tenant, testJob({ schedule: daily, step: () => Promise.reject(error) }));
  const lastError = async () => {
    await tick();
    const { body } = await tenant.try('GET', '/jobs', undefined, { headers: { 'accept-language': 'ru' } });
    return body.items.find(({ name }) => name === 'counting').lastError;
  };
  expect(await lastError()).toMatchObject({
    code: 'contract.unknown',
    detail: expect.stringMatching(/договор.*k1/),
  });
  error = new TypeError('Mari Maasikas');
  expect(await lastError()).toMatchObject({
    code: 'job.failed',
    detail: expect.stringMatching(/^технический сбой.*"TypeError"$/),
  });
});
