import * as z from 'zod';
import { eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { findSeller } from '../../contracts/queries.ts';
import { checkOwnSeller } from '../../platform/http/authenticate.ts';
import { found } from '../../platform/http/problem.ts';
import type { Scope } from '../../platform/scope.ts';
import { endpoints } from './items.ts';

export const OWNERS = ['seller', 'admin'] as const;
export const READERS = [...OWNERS, 'clerk'] as const;

export const params = z.object({ eic });

export async function checkSeller(scope: Scope, sellerEic: string): Promise<void> {
  checkOwnSeller(scope, sellerEic);
  found(await findSeller(scope, sellerEic), say('seller.unknown', { eic: sellerEic }));
}

export async function endpointOf(scope: Scope, sellerEic: string) {
  checkOwnSeller(scope, sellerEic);
  return found(await scope.table.get(endpoints.key(sellerEic)), say('webhook.unknown', { sellerEic }));
}
