import * as z from 'zod';
import { overdueOn, planInForce, totalOverdue } from '../../domain/accounts/debt/overdue.ts';
import { leftOf } from '../../domain/accounts/ledger/settle.ts';
import { termsOn } from '../../domain/terms/rates.ts';
import { day, euros } from '../../domain/values/fields.ts';
import { amountText } from '../../domain/values/money.ts';
import { requireCustomer } from '../contracts/queries.ts';
import { Books } from '../ledger/books.ts';
import { CUSTOMER, ownId } from '../platform/http/customer.ts';
import { route } from '../platform/http/route.ts';
import { operatorNameOf } from '../tenancy/queries.ts';
import { cutsOf, ownCutView } from './debt/standing.ts';
import { disputesOf, ownDispute } from './self-service.ts';

const MAX_LISTED = 200;

const ownAccount = z
  .object({
    balance: euros.describe('Positive means that it is owed'),
    overdue: euros.describe('Undisputed, and not put off by an instalment plan'),
    payTo: z.object({ name: z.string(), iban: z.string(), referenceNumber: z.string() }),
    openClaims: z
      .array(z.object({ invoiceNumber: z.string().optional(), dueOn: day, outstanding: euros }))
      .describe(`The oldest ${MAX_LISTED}`),
    instalments: z
      .array(z.object({ dueOn: day, amount: euros }))
      .describe('Those of a plan that are yet to fall due'),
    cuts: z.array(ownCutView).describe('Your points that are cut off or limited'),
    disputes: z.array(ownDispute),
    disputeTerms: z.object({
      answerDays: z.int().optional(),
      chargesForCheck: z.boolean().describe('If the dispute turns out to be unfounded'),
    }),
  })
  .meta({ id: 'OwnAccount' });

export const ownAccountRoute = route({
  method: 'GET',
  path: '/me/account',
  summary: 'What you have to pay and how, and your disputes',
  callers: CUSTOMER,
  response: ownAccount,
  async handle(scope) {
    const { tenant, pack, today } = scope;
    const { id, referenceNumber } = await requireCustomer(scope, ownId(scope));
    const { account, settlement } = await new Books(scope).settled(id);
    const terms = termsOn(pack, today).disputes;
    return {
      balance: account.balance,
      overdue: amountText(totalOverdue(overdueOn(today, settlement, account))),
      payTo: { name: operatorNameOf(tenant, pack), iban: tenant.iban, referenceNumber },
      openClaims: settlement.open.slice(0, MAX_LISTED).map((claim) => ({
        invoiceNumber: claim.entry.invoiceNumber,
        dueOn: claim.dueOn,
        outstanding: amountText(leftOf(claim)),
      })),
      instalments: planInForce(account)?.instalments.filter(({ dueOn }) => today <= dueOn) ?? [],
      cuts: await cutsOf(scope, id),
      disputes: await disputesOf(scope, account),
      disputeTerms: { answerDays: terms?.answerDays, chargesForCheck: terms?.checkCharge !== undefined },
    };
  },
});
