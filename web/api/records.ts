import type { Answer, Args, Conditions } from './client.ts';
import { Problem, callTagged, urlOf } from './client.ts';
import type { Get } from './queries.ts';

/** A record as it was read. A write that is sent `over` it is refused if the record has changed since. */
export interface Opened<Shown> {
  record: Shown;
  over?: Conditions;
}

/** Where a form reads the record that it edits. */
export interface Source<Shown> {
  url: string;
  /** In place of the first reading. */
  atFirst?: Opened<Shown>;
  read: () => Promise<Opened<Shown>>;
}

export const isOvertaken = (error: unknown) => error instanceof Problem && error.status === 412;

export const recordAt = <Op extends Get>(operation: Op, ...args: Args<Op>): Source<Answer<Op>> => ({
  url: urlOf(operation, ...args),
  async read() {
    const { answer, tag } = await callTagged(operation, ...args);
    // A proxy that compresses the answer marks its tag as weak.
    return { record: answer, over: { 'if-match': tag!.replace(/^W\//, '') } };
  },
});

/** For a record whose id is given, such as a month's, so that two people may each take themselves for the first to enter it. */
export const ifAny = <Shown>(known: object | undefined, source: Source<Shown>): Source<Shown | undefined> =>
  known ? source : { ...source, atFirst: { record: undefined, over: { 'if-none-match': '*' } } };
