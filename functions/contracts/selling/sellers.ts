import * as z from 'zod';
import type { Seller } from '../../../domain/facts/contracts/parties.ts';
import { sellerFields } from '../../../domain/facts/contracts/parties.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { changedFrom, withFact } from '../../../domain/values/time/history.ts';
import { sellerAgreementChanged } from '../../../events/contracts.ts';
import { isSame } from '../../platform/hash.ts';
import { checkOwnSeller } from '../../platform/http/authenticate.ts';
import { listRoute } from '../../platform/http/list-route.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { sellers } from '../items.ts';
import { requireSeller } from '../reads.ts';

const sellerView = z.object({ eic: z.string(), ...sellerFields.shape }).meta({ id: 'Seller' });
const params = z.object({ eic });
const latestOf = (seller: Seller) => ({ eic: seller.eic, ...seller.history.at(-1)! });

export async function saveSeller(
  { table, pack }: Scope,
  code: string,
  facts: z.infer<typeof sellerFields>,
): Promise<void> {
  if (facts.isOperator && !pack.terms.some(({ gasSale }) => gasSale))
    throw invalidField('isOperator', say('seller.noOwnGasSale'));
  if (facts.isOperator && facts.jointInvoice)
    throw invalidField('jointInvoice', say('seller.operatorHasNoJointInvoice'));
  const stored = await table.get(sellers.key(code));
  const history = withFact(stored?.data.history ?? [], facts);
  const agreementOf = (all: Seller['history']) =>
    all.map(({ validFrom, jointInvoice, isOperator = false }) => [validFrom, jointInvoice, isOperator]);
  const isChanged = stored && !isSame(agreementOf(stored.data.history), agreementOf(history));
  const events = isChanged
    ? [sellerAgreementChanged.of({ eic: code, fromDay: changedFrom(history, facts) })]
    : [];
  await table.commit([replace(sellers.key(code), stored, { eic: code, history })], events);
}

export const sellerRoutes = [
  route({
    method: 'PUT',
    path: '/sellers/{eic}',
    summary: 'Create a seller, correct it, or with `validFrom` change it from a day on',
    callers: STAFF,
    params,
    body: sellerFields,
    response: sellerView,
    async handle(scope, input) {
      await retryOnConflict(() => saveSeller(scope, input.params.eic, input.body));
      return { eic: input.params.eic, ...input.body };
    },
  }),
  route({
    method: 'GET',
    path: '/sellers/{eic}',
    summary: "Read a seller's latest facts",
    callers: [...STAFF, 'seller'],
    params,
    response: sellerView,
    tagged: async (seller, { table }) => (await table.find(sellers.key(seller.eic)))?.history,
    async handle(scope, input) {
      checkOwnSeller(scope, input.params.eic);
      return latestOf(await requireSeller(scope, input.params.eic));
    },
  }),
  listRoute({ path: '/sellers', summary: 'List the sellers', callers: STAFF }, sellers, sellerView, latestOf),
];
