import * as z from 'zod';
import { sha256 } from '../hash.ts';
import type { RouteInfo } from './route.ts';
import { TENANT_PATH } from './route.ts';

/** What has an `ETag`: the route that reads it, and the PUT on the same path if there is one. */
export interface TaggedRecord<Route extends RouteInfo = RouteInfo> {
  read: Route;
  put?: Route;
}

/** A PUT may repeat these from an answer, and cannot set them. Time alone changes some. */
const SHOWN_ONLY = new Set(['warnings', 'status']);

function recordOn<Route extends RouteInfo>(routes: readonly Route[], path: string) {
  const on = (method: string) => routes.find((one) => one.path === path && one.method === method);
  const [read, put] = [on('GET'), on('PUT')];
  if (!read?.callers || read.callers.includes('anyone')) return undefined;
  const isOneThing = path.endsWith('}') && typeof read.response === 'object';
  return put || read.tagged || isOneThing ? { read, put } : undefined;
}

/**
 * The record that a route reads or changes, among the routes of its function. A write that has none on its own path, such
 * as an outage's restoration, changes the nearest above it, if its callers may read that.
 */
export function recordOf<Route extends RouteInfo>(
  { method, path, callers = [] }: RouteInfo,
  routes: readonly Route[],
): TaggedRecord<Route> | undefined {
  if (method === 'GET') return recordOn(routes, path);
  // Everything lies under the tenant, and only a PUT there changes the tenant's own record.
  const shortest = TENANT_PATH.length + (method === 'PUT' ? 0 : 1);
  for (let above = path; above.length >= shortest; above = above.slice(0, above.lastIndexOf('/'))) {
    const record = recordOn(routes, above);
    if (record) return callers.every((caller) => record.read.callers!.includes(caller)) ? record : undefined;
  }
  return undefined;
}

/** Of a record as its GET has it, what its PUT can overwrite. With no PUT it is the whole. */
export function writablePart({ put }: TaggedRecord, shown: unknown): unknown {
  if (!(put?.body instanceof z.ZodObject)) return shown;
  const { shape } = put.body;
  return Object.fromEntries(
    Object.entries(shown as object).filter(([name]) => name in shape && !SHOWN_ONLY.has(name)),
  );
}

const inOrder = (_: string, value: unknown) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).toSorted(([one], [other]) => (one < other ? -1 : 1)))
    : value;

/** It is made of the content, so it needs nothing stored, and follows a change by whichever route. */
export const tagOf = (content: unknown) => `"${sha256(JSON.stringify([content], inOrder)).slice(0, 32)}"`;
