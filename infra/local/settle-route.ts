import { say } from '../../domain/values/messages/message.ts';
import { bearerToken, isPlatformToken } from '../../functions/platform/http/authenticate.ts';
import { httpHandler } from '../../functions/platform/http/handler.ts';
import { HttpRefusal } from '../../functions/platform/http/problem.ts';
import type { Settings } from '../../functions/platform/settings.ts';
import type { Engine } from './engine.ts';
import type { Integration } from './gateway.ts';
import { invokerOf } from './invoke.ts';

/** The one route that AWS does not have. */
export function settleRoute(settings: Settings, engine: Engine): Integration {
  const handler = httpHandler(settings, async ({ headers }) => {
    if (!(await isPlatformToken(settings, bearerToken(headers.authorization)))) {
      throw new HttpRefusal(401, say('auth.notPlatformToken'));
    }
    await engine.settle();
    return { statusCode: 200, headers: { 'content-type': 'application/json' }, body: '{}' };
  });
  const spec = {
    module: 'local/settle',
    lambda: { createHandler: () => handler },
    timeoutSeconds: 3600,
    memoryMb: 0,
  };
  return { method: 'POST', path: '/local/settle', invoke: invokerOf(spec, settings) };
}
