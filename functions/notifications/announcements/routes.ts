import * as z from 'zod';
import { comingChanges } from '../../../domain/charges/notices/periods.ts';
import { listOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { nameOf, passes } from './items.ts';

const announcement = z.object({
  subject: z.enum(['prices', 'terms']),
  from: z.string(),
  tellFrom: z.string().describe('When the mails start'),
  tellBy: z.string().describe("The law's last day for them"),
  status: z.enum(['waiting', 'running', 'done']),
  told: z
    .int()
    .describe('Customers mailed by the pass through all of them; later contracts are told as they are made'),
  finishedOn: z.string().optional(),
});

export const announcementRoutes = [
  route({
    method: 'GET',
    path: '/announcements',
    summary:
      'List the coming price lists and editions of the terms, and how far the customers have been told',
    callers: STAFF,
    response: listOf(announcement),
    async handle({ table, pack, today }) {
      const coming = comingChanges(pack, today);
      const stored = await table.getMany(coming.map((topic) => passes.key(nameOf(topic))));
      const items = coming.map((topic, index): z.infer<typeof announcement> => {
        const { told = 0, finishedOn } = stored[index]?.data ?? {};
        return {
          ...topic,
          status: finishedOn ? 'done' : topic.tellFrom <= today ? 'running' : 'waiting',
          told,
          finishedOn,
        };
      });
      return { items, next: null };
    },
  }),
];
