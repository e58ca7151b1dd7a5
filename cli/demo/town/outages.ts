import { spanOf } from '../../../domain/facts/outages/merge.ts';
import { HOUR_MS } from '../../../domain/values/time/days.ts';
import type { Person } from './people.ts';

export const PAST_OUTAGES = [
  {
    id: 'trafo-hooldus',
    cause: 'planned',
    feeders: ['Aleviku'],
    startedAt: '2025-06-11T09:00:00+03:00',
    endedAt: '2025-06-11T14:00:00+03:00',
    noticeGivenOn: '2025-06-02',
    note: 'Trafo hooldus',
  },
  {
    id: 'aike',
    cause: 'fault',
    feeders: ['Ranna'],
    startedAt: '2025-07-22T18:00:00+03:00',
    endedAt: '2025-07-22T21:00:00+03:00',
    note: 'Pikne lõi masti',
  },
  {
    id: 'sugistorm',
    cause: 'fault',
    feeders: ['Ranna', 'Metsa'],
    startedAt: '2025-10-27T21:00:00+02:00',
    endedAt: '2025-10-28T16:00:00+02:00',
    note: 'Puud liinil',
  },
  {
    id: 'jaide',
    cause: 'fault',
    feeders: ['Metsa'],
    startedAt: '2026-01-14T05:00:00+02:00',
    endedAt: '2026-01-14T13:00:00+02:00',
    note: 'Jäide katkestas juhtme',
  },
  {
    id: 'kaablirike',
    cause: 'fault',
    feeders: ['Aleviku'],
    startedAt: '2026-03-11T17:00:00+02:00',
    endedAt: '2026-03-12T14:00:00+02:00',
    note: 'Kaevetöödel vigastatud kaabel',
  },
];

const cuts = PAST_OUTAGES.map((outage) => ({ ...outage, ...spanOf(outage) }));

export const isCut = ({ feeder }: Person, hour: number) =>
  cuts.some(({ feeders, start, end }) => hour >= start && hour + HOUR_MS <= end && feeders.includes(feeder));
