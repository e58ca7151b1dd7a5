import * as z from 'zod';
import { contractFields } from '../../../../domain/facts/contracts/contract.ts';
import { STAFF, route } from '../../../platform/http/route.ts';
import { contractView } from '../routes.ts';
import { saveContract } from '../save.ts';
import { amend, contractInPath } from './amend.ts';

export const heatingRoute = route({
  method: 'POST',
  path: '/contracts/{id}/heating',
  summary:
    'Record whether it is a permanent home that needs this supply for heat, which puts off a cut in winter',
  callers: STAFF,
  params: contractInPath,
  body: z.strictObject({ heatedHome: contractFields.shape.heatedHome.unwrap() }),
  response: contractView,
  handle: (scope, { params, body }) =>
    amend(scope, params.id, async (stored) => {
      const contract = { ...stored.data, ...body };
      if (body.heatedHome !== stored.data.heatedHome) await saveContract(scope, stored, contract);
      return contract;
    }),
});
