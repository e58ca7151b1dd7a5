import { answerBody, answerOf } from '../../../domain/formats/datahub/connection-state.ts';
import type { Subject } from '../../../domain/formats/datahub/message.ts';
import { idOf } from '../../../domain/formats/datahub/message.ts';
import { findConnectionRequest } from '../../collections/queries.ts';
import type { Run } from '../run.ts';
import { fingerprintOf } from '../run.ts';
import type { Sender } from './outcomes.ts';
import { oneByOne, onlyOnce } from './outcomes.ts';

const REPEAT_CODES = [
  'connection-state-process-terminated',
  'connection-state-message-next-state-is-not-allowed',
];

/** Only a request that is open in the hub can be answered there. */
export async function reviewAnswer(run: Run, requestId: string): Promise<void> {
  const { scope } = run;
  const open = await scope.table.find(run.items.openRequests.key(requestId));
  const request = open && (await findConnectionRequest(scope, requestId));
  const answer = request && answerOf(request);
  if (!answer) return;
  const subject: Subject = {
    id: idOf('connection-answer', requestId),
    kind: 'connection-answer',
    commodity: open.commodity,
    meteringPointEic: request.meteringPointEic,
    requestId,
    print: fingerprintOf(answer),
    inDoubt: undefined,
  };
  await run.review([subject]);
}

export const sendAnswers: Sender = (run, messages) =>
  oneByOne(run, messages, async (message) => {
    const request = await findConnectionRequest(run.scope, message.requestId!);
    const body = request && answerBody(request, run.feed.eic, run.scope.today);
    const fields = { connectionStateMessages: [body] };
    const send = () =>
      run.hub.callInContext('POST', '/v1/connection-state/message', message.commodity, fields);
    return body && onlyOnce(run, message, REPEAT_CODES, send);
  });
