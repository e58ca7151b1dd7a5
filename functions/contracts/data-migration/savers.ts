import { contractOf } from '../../../domain/facts/contracts/contract.ts';
import { checkMeter } from '../../../domain/facts/readings/meter.ts';
import type { Bodies } from '../../../domain/formats/data-migration/bodies.ts';
import type { Part } from '../../../domain/formats/data-migration/columns.ts';
import { readingsReported } from '../../../events/readings.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Collection } from '../../platform/table/collection.ts';
import { saveCustomer } from '../customers/routes.ts';
import { buildings, contracts, customers, points, sellers, supplies } from '../items.ts';
import { saveContract } from '../network-contracts/save.ts';
import { saveBuilding } from '../points/buildings.ts';
import { savePoint } from '../points/save.ts';
import { saveSeller } from '../selling/sellers.ts';
import { saveSupply } from '../selling/supplies.ts';

interface Saver<Body> {
  /** Absent for readings, which are another context's. */
  collection?: Collection<object>;
  save(scope: Scope, id: string, body: Body): Promise<unknown>;
}

/** How each new record is saved: as its route in the API does it. */
export const SAVERS: { [Name in Part]: Saver<Bodies[Name]> } = {
  customer: { collection: customers, save: (scope, id, body) => saveCustomer(scope, { id, ...body }) },
  seller: { collection: sellers, save: saveSeller },
  building: { collection: buildings, save: saveBuilding },
  point: { collection: points, save: savePoint },
  contract: {
    collection: contracts,
    save: (scope, id, body) =>
      saveContract(scope, undefined, contractOf({ id, ...body }, undefined, scope.pack)),
  },
  supply: { collection: supplies, save: (scope, id, body) => saveSupply(scope, id, { id, ...body }) },
  reading: {
    async save({ table, today }, eic, body) {
      // Metering takes the reading later, by an event, when there is no one left to refuse.
      checkMeter((await table.find(points.key(eic)))!, body, today);
      await table.commit([], [readingsReported.of({ readings: [{ eic, ...body }] })]);
    },
  },
};
