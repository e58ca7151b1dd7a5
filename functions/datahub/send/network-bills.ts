import * as z from 'zod';
import { hubTime } from '../../../domain/formats/datahub/agreement.ts';
import { CannotSend } from '../../../domain/formats/datahub/feed.ts';
import type { Message } from '../../../domain/formats/datahub/message.ts';
import { networkBillBody } from '../../../domain/formats/datahub/network-bill.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { instantText, startOfDay } from '../../../domain/values/time/local-time.ts';
import { batchesOf } from '../../platform/batches.ts';
import { HubRefusal, readAs, reasonIn } from '../hub/faults.ts';
import type { Run } from '../run.ts';
import type { Sender } from './outcomes.ts';
import { afterError, taken } from './outcomes.ts';

const BILLS_A_CALL = 100;

const named = z.object({ meteringPointEic: z.string(), periodStart: hubTime });
const results = z.object({
  successful: z.array(named).default([]),
  unsuccessful: z.array(z.looseObject({ request: named })).default([]),
});

export const sendNetworkBills: Sender = async (run, messages) => {
  const noFigures = new CannotSend(say('datahub.billHasNoQuantities'));
  await run.save(messages.filter(({ bill }) => !bill).map((message) => afterError(run, message, noFigures)));
  const byCommodity = Map.groupBy(
    messages.filter(({ bill }) => bill),
    ({ commodity }) => commodity,
  );
  for (const batch of [...byCommodity.values()].flatMap((same) => batchesOf(same, BILLS_A_CALL))) {
    await run.save(
      await send(run, batch).catch((error: unknown) => batch.map((one) => afterError(run, one, error))),
    );
  }
};

/** The hub judges each bill by itself. A later time of calculation makes one a correction. */
async function send(run: Run, messages: Message[]): Promise<Message[]> {
  const body = messages.map(({ meteringPointEic, bill }) =>
    networkBillBody(meteringPointEic!, bill!, instantText(run.scope.now)),
  );
  const answer = await run.hub.call('POST', '/v2/network-bills/bulk', {
    commodity: messages[0]!.commodity,
    body,
  });
  const { successful, unsuccessful } = readAs(results, answer);
  return messages.map((message) => {
    const isOwn = ({ meteringPointEic, periodStart }: z.infer<typeof named>) =>
      meteringPointEic === message.meteringPointEic &&
      Date.parse(periodStart) === startOfDay(message.bill!.firstDay);
    if (successful.some(isOwn)) return taken(run, message);
    const refusal = unsuccessful.find(({ request }) => isOwn(request));
    return afterError(
      run,
      message,
      new HubRefusal(refusal ? 400 : 500, reasonIn(refusal, say('datahub.notConfirmed'))),
    );
  });
}
