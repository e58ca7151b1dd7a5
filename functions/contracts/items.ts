import type { Stay } from '../../domain/facts/contracts/area.ts';
import type { Building } from '../../domain/facts/contracts/building.ts';
import type { Contract } from '../../domain/facts/contracts/contract.ts';
import type { MeteringPoint } from '../../domain/facts/contracts/metering-point.ts';
import type { Customer, Seller } from '../../domain/facts/contracts/parties.ts';
import type { Spellings } from '../../domain/facts/contracts/spellings.ts';
import { foldedArea } from '../../domain/facts/contracts/spellings.ts';
import type { Supply } from '../../domain/facts/contracts/supply.ts';
import { Collection } from '../platform/table/collection.ts';

/** A point's contracts and supplies are in its own item, so that two requests cannot both claim the same days. */
export interface PointRecord extends MeteringPoint {
  contracts: Contract[];
  supplies?: Supply[];
}

export const customers = new Collection<Customer>('contracts', 'customer');
export const points = new Collection<PointRecord>('contracts', 'point');
export const contracts = new Collection<Contract>('contracts', 'contract');
export const buildings = new Collection<Building>('contracts', 'building');
export const sellers = new Collection<Seller>('contracts', 'seller');
export const supplies = new Collection<Supply>('contracts', 'supply');

/** Of a customer. These are copies: billing cannot rely on an index, which lags. */
export const customerContracts = new Collection<Contract>('contracts', 'contracts-of');

/** The id of the building that a point is, or has been, the main meter of. The point may be recorded later. */
export const mainMeters = new Collection<string>('contracts', 'main-meter');

/** Of a customer: the ids of the buildings that they represent, or have represented. */
export const representedBuildings = new Collection<string>('contracts', 'represents');

/** Of a feeder or substation, by point: a copy of when the point is fed from there. */
const areaPoints = new Collection<Stay>('contracts', 'area');

/** A name may hold the delimiter of keys. */
const keyText = (area: string) => area.replace(/[%#]/g, encodeURIComponent);
export const pointsOfArea = (area: string) => areaPoints.of(keyText(area));

/** By a feeder's or substation's folded name. An item changes only with a new spelling, so points do not contend for it. */
export const areaSpellings = new Collection<Spellings>('contracts', 'area-spellings');
export const spellingsKey = (area: string) => areaSpellings.key(keyText(foldedArea(area)));

/** Of a seller: copies of its supplies. */
export const sellerSupplies = new Collection<Supply>('contracts', 'supplies-of');

/** Of a code or a name, by a hash of its words: the ids of the customers who have it. */
export const customerLookups = new Collection<string>('contracts', 'customers-by');

/** By reference number. One that a customer has had stays theirs, for payments of old invoices. */
export const references = new Collection<{ customerId: string }>('contracts', 'reference');
