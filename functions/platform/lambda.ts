import type { Context as LambdaContext } from 'aws-lambda';
import type { RouteInfo } from './http/route.ts';
import type { JobInfo } from './jobs/job.ts';
import type { Settings } from './settings.ts';
import type { Context } from './table/collection.ts';

export type Handler<Event, Result = void> = (event: Event, context: LambdaContext) => Promise<Result>;

/** What a function's module exports. Each runtime gives it settings, and calls the handler as Lambda does. */
export interface Lambda<Event = never, Result = unknown> {
  /** The context whose keys it may write. A function without one has no tenant's data in reach. */
  context?: Context;
  routes?: readonly RouteInfo[];
  eventTypes?: readonly string[];
  jobs?: readonly JobInfo[];
  createHandler(settings: Settings): Handler<Event, Result>;
}
