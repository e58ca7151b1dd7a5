import type * as z from 'zod';
import { customerSignInRequested, signInRequested } from '../../events/sign-in.ts';
import { customersAtAddress } from '../contracts/queries.ts';
import type { Scope } from '../platform/scope.ts';
import { on, worker } from '../platform/worker.ts';
import { eraseSignIns } from '../tenancy/sign-in/erase.ts';
import { mailLinks } from '../tenancy/sign-in/link-mail.ts';
import { endFormerPasses, mailEmailCode } from '../tenancy/sign-in/self-service.ts';
import { findUserBy } from '../tenancy/sign-in/users.ts';

type Request = z.infer<typeof signInRequested.schema>;

const mailCustomers = (scope: Scope, request: Request, customers: { id: string; name: string }[]) =>
  mailLinks(
    scope,
    request,
    customers.map(({ id, name }) => ({
      name,
      person: { customerId: id, name, email: request.email, askedAt: request.askedAt },
    })),
  );

export default worker('tenancy', [
  on(signInRequested, async (scope, request) => {
    const user = await findUserBy(scope, request.email);
    if (user)
      await mailLinks(scope, request, [{ name: user.name, person: { userId: user.id, email: user.email } }]);
    await mailCustomers(scope, request, await customersAtAddress(scope, request.email));
  }),
  on(customerSignInRequested, (scope, { customers, ...request }) => mailCustomers(scope, request, customers)),
  mailEmailCode,
  endFormerPasses,
  eraseSignIns,
]);
