import type { Storage } from './scope.ts';

/** By real time. On one machine, a claim from before this start belongs to a process that is gone. */
export const isClaimed = ({ settings }: Storage, takenAt: number | undefined, lastsMs: number) =>
  takenAt !== undefined && takenAt + lastsMs > Date.now() && takenAt >= (settings.local?.startedAt ?? 0);
