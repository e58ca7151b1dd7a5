import { Logger } from '@aws-lambda-powertools/logger';
import { memoized } from '../../domain/values/cache.ts';
import { PlainError } from '../../domain/values/errors.ts';
import type { Handler } from './lambda.ts';
import { errorFacts, isLoggable } from './log-facts.ts';
import type { Settings } from './settings.ts';
import { oncePerSettings } from './settings.ts';

type Facts = Record<string, unknown>;

const WITHHELD = '[withheld]';

function shown(name: string, value: unknown): unknown {
  if (name === 'error') return errorFacts(value);
  if (value === undefined || typeof value === 'number' || typeof value === 'boolean') return value;
  return isLoggable(value) ? value : WITHHELD;
}

const allShown = (facts: Facts) =>
  Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, shown(name, value)]));

/** The only way to the log. A message is fixed words; of its facts only ids, numbers and an `error`'s outline get through. */
function newLog(logLevel: Settings['logLevel']) {
  const logger = new Logger({ serviceName: 'jaotus', logLevel });
  return {
    info: (message: string, facts: Facts = {}) => logger.info(message, allShown(facts)),
    warn: (message: string, facts: Facts = {}) => logger.warn(message, allShown(facts)),
    error: (message: string, facts: Facts = {}) => logger.error(message, allShown(facts)),
  };
}

export const logOf = oncePerSettings(({ logLevel }) => newLog(logLevel));
/** For the stores, which start before there are settings. */
export const logAt = memoized(newLog);

/** Lambda itself prints whatever a handler throws, message and all. So it is logged here, and another is thrown. */
export function withSafeErrors<Event, Result>(
  settings: Settings,
  handler: Handler<Event, Result>,
): Handler<Event, Result> {
  return (event, invocation) =>
    handler(event, invocation).catch((error: unknown) => {
      logOf(settings).error('A call failed', { requestId: invocation.awsRequestId, error });
      throw new PlainError('The call failed, and the line before says how');
    });
}
