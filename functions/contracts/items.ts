import * as z from 'zod';
import { staySchema } from '../../domain/facts/contracts/area.ts';
import { buildingSchema } from '../../domain/facts/contracts/building.ts';
import { contractSchema } from '../../domain/facts/contracts/contract.ts';
import { pointSchema } from '../../domain/facts/contracts/metering-point.ts';
import { customerSchema, sellerSchema } from '../../domain/facts/contracts/parties.ts';
import { foldedArea, spellingsSchema } from '../../domain/facts/contracts/spellings.ts';
import { supplySchema } from '../../domain/facts/contracts/supply.ts';
import { collection } from '../platform/table/collection.ts';

/** A point's contracts and supplies are in its own item, so that two requests cannot both claim the same days. */
const pointRecord = pointSchema.extend({
  contracts: z.array(contractSchema),
  supplies: z.array(supplySchema).optional(),
});
export type PointRecord = z.infer<typeof pointRecord>;

export const customers = collection('contracts', 'customer', customerSchema);
export const points = collection('contracts', 'point', pointRecord);
export const contracts = collection('contracts', 'contract', contractSchema);
export const buildings = collection('contracts', 'building', buildingSchema);
export const sellers = collection('contracts', 'seller', sellerSchema);
export const supplies = collection('contracts', 'supply', supplySchema);

/** Of a customer. These are copies: billing cannot rely on an index, which lags. */
export const customerContracts = collection('contracts', 'contracts-of', contractSchema);

/** The id of the building that a point is, or has been, the main meter of. The point may be recorded later. */
export const mainMeters = collection('contracts', 'main-meter', z.string());

/** Of a customer: the ids of the buildings that they represent, or have represented. */
export const representedBuildings = collection('contracts', 'represents', z.string());

/** Of a feeder or substation, by point: a copy of when the point is fed from there. */
const areaPoints = collection('contracts', 'area', staySchema);

/** A name may hold the delimiter of keys. */
const keyText = (area: string) => area.replace(/[%#]/g, encodeURIComponent);
export const pointsOfArea = (area: string) => areaPoints.of(keyText(area));

/** By a feeder's or substation's folded name. An item changes only with a new spelling, so points do not contend for it. */
export const areaSpellings = collection('contracts', 'area-spellings', spellingsSchema);
export const spellingsKey = (area: string) => areaSpellings.key(keyText(foldedArea(area)));

/** Of a seller: copies of its supplies. */
export const sellerSupplies = collection('contracts', 'supplies-of', supplySchema);

/** Of a code or a name, by a hash of its words: the ids of the customers who have it. */
export const customerLookups = collection('contracts', 'customers-by', z.string());

/** By reference number. One that a customer has had stays theirs, for payments of old invoices. */
export const references = collection('contracts', 'reference', z.object({ customerId: z.string() }));

/** By the name of a collection: the last plain number that was given to one of its records. */
export const lastNumbers = collection('contracts', 'last-number', z.int());
