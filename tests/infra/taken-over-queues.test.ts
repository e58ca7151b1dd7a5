import { expect, test } from 'vitest';
import { clockTicked } from '../../events/tenancy.ts';
import { envelopeOf } from '../../functions/platform/outbox.ts';
import { startStores } from '../../infra/local/stores.ts';
import { scratchFolder } from '../support/folders.ts';
import { command } from '../support/operations.ts';

test("what waits in an earlier release's queues goes to the worker that took them over, once", async () => {
  const dataDir = scratchFolder();
  const body = JSON.stringify({ detail: envelopeOf('proov', clockTicked.of({})) });
  const before = await startStores({ dataDir });
  for (const name of ['metering-importer', 'metering-importer-dead']) {
    before.fauxqs.createQueue(name);
    before.fauxqs.sendMessage(name, body);
  }
  await before.stop();
  await (await startStores({ dataDir })).stop();

  const { fauxqs, stop } = await startStores({ dataDir });
  const waiting = fauxqs.inspectQueue('metering-worker').messages.ready.map((message) => message.body);
  const former = fauxqs.inspectQueue('metering-importer');
  await stop();
  expect([waiting, former]).toEqual([[body], undefined]);
  const letters = await command(
    'dead-letters',
    'list',
    '--queue',
    'metering-importer',
    '--json',
    '--data',
    dataDir,
  );
  expect(JSON.parse(letters)).toMatchObject([{ queue: 'metering-worker', type: 'clock.ticked' }]);
});
