import { useQuery } from '@tanstack/react-query';
import type { Answer, Args, Input, Operation } from '../api/client.ts';
import { Problem, urlOf } from '../api/client.ts';
import { patientFetch } from '../api/patient-fetch.ts';
import { language, t } from '../words/language.ts';

export type Report = Extract<Operation, `GET /regulator/${string}`>;
export type QueryOf<Op extends Report> = NonNullable<Input<Op>['query']>;
export type Figures<Op extends Report> = Exclude<Answer<Op>, { status: 'building' }>;
export type RowOf<Op extends Report> = Figures<Op> extends { items: (infer Row)[] } ? Row : never;

/** A report is answered at once, or is being built, or has been built into a file that is too large to show. */
export type Reply<Body> = { state: 'answered'; body: Body } | { state: 'building' } | { state: 'linked' };

/** As the API's `Retry-After`. */
export const RETRY_MS = 60_000;
/** Each read is logged and can take seconds, so it is not repeated on every return to the page. */
const FRESH_MS = 60_000;

export const reportUrl = (report: Report, query: object) => urlOf(report, ...([{ query }] as Args<Report>));

/** A link is not followed: it leads to the bucket, which a page may not read but the browser can download from. */
export async function ask<Body>(
  url: string,
  read: (response: Response) => Promise<Body>,
): Promise<Reply<Body>> {
  const response = await patientFetch(url, {
    redirect: 'manual',
    headers: { 'accept-language': language },
  }).catch(() => {
    throw new Problem(0, t('regulator.reportCouldNotBeAskedFor'));
  });
  if (response.type === 'opaqueredirect') return { state: 'linked' };
  if (response.status === 202) return { state: 'building' };
  if (response.ok) return { state: 'answered', body: await read(response) };
  const { detail } = (await response.json().catch(() => ({}))) as { detail?: string };
  throw new Problem(response.status, detail ?? `HTTP ${response.status}`);
}

export function useReport<Op extends Report>(report: Op, query: QueryOf<Op>) {
  const url = reportUrl(report, query);
  return useQuery({
    queryKey: ['report', url],
    queryFn: () => ask(url, (response) => response.json() as Promise<Figures<Op>>),
    staleTime: FRESH_MS,
    refetchOnWindowFocus: false,
    refetchInterval: ({ state }) => (state.data?.state === 'building' ? RETRY_MS : false),
  });
}
