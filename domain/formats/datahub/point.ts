import type { Contract } from '../../facts/contracts/contract.ts';
import type { Switching } from '../../facts/contracts/cut-off.ts';
import type { MeteringPoint } from '../../facts/contracts/metering-point.ts';
import { capacityKwOf, connectionOn, isMediumVoltage } from '../../facts/contracts/metering-point.ts';
import { estonianPostcode } from '../../facts/contracts/postcode.ts';
import { contractOn } from '../../facts/contracts/tenure.ts';
import { quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { decimal } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import type { FeedFields } from './feed.ts';
import { CannotSend } from './feed.ts';

type Fields = Record<string, unknown>;
export type HubPoint = Record<string, Fields | undefined>;
export type PointFacts = ReturnType<typeof pointFacts>;

const METERING_TYPES = { interval: 'REMOTE_READING', register: 'NON_REMOTE_READING', none: 'VIRTUAL' };
const LARGEST_SMALL_FUSE_A = 63;
const LARGEST_MICRO_KW = 15;

/** All of a point that we know better than the hub. A cut lasts until the next customer's contract. */
export function pointFacts(point: MeteringPoint & { contracts: Contract[] }, today: Day, last?: Switching) {
  const connection = connectionOn(point, today);
  const { commodity, metering, address, fuseA = 0 } = connection;
  const contract = contractOn(point.contracts, today);
  const exportKw = decimal(contract?.exportKw ?? 0);
  return {
    eic: point.eic,
    commodity,
    meteringType: METERING_TYPES[metering],
    address,
    isCut: last && last.isCut && (contract?.id ?? last.contractId) === last.contractId,
    isLarge: fuseA > LARGEST_SMALL_FUSE_A || isMediumVoltage(connection),
    capacityKw: capacityKwOf(connection)?.toDecimalPlaces(2).toNumber() ?? 0,
    exportKw: exportKw.toDecimalPlaces(2).toNumber(),
  };
}

/** A point is replaced whole, so what the hub has and we do not, such as coordinates, is sent back as it was. */
export function pointBody(
  facts: PointFacts,
  feed: FeedFields,
  { held, hasMoved }: { held?: HubPoint; hasMoved: boolean },
) {
  const name = facts.commodity === 'gas' ? 'naturalGasCharacteristics' : 'electricityCharacteristics';
  const before = held?.[name] ?? {};
  return {
    meteringPoint: {
      meterEic: facts.eic,
      meteringType: facts.meteringType,
      meteringPointType: held ? undefined : 'REGULAR',
    },
    meterLocation: (!hasMoved && held?.meterLocation) || locationOf(facts, feed),
    [name]: {
      consumptionScale: 'SMALL',
      customerType: 'CONSUMER',
      production: false,
      connectionState: 'CONNECTED',
      apartmentAssociation: false,
      ...(facts.commodity === 'gas' ? { ...before, resolution: 'PT1D' } : electricity(facts, feed, before)),
      ...(facts.isCut !== undefined && { connectionState: facts.isCut ? 'DISCONNECTED' : 'CONNECTED' }),
    },
  };
}

function electricity(
  { isLarge, capacityKw, exportKw }: PointFacts,
  feed: FeedFields,
  before: Fields,
): Fields {
  const startsProducing = exportKw > 0 && !before.production;
  return {
    transmissionNetworkEic: feed.transmissionNetworkEic,
    isolatedMeteringPoint: false,
    electricalHeating: false,
    chargingPoint: false,
    storageCapacity: 0,
    storageEnergy: 0,
    productionCapacity: 0,
    ...before,
    ...(startsProducing && {
      production: true,
      productionSource: 'SOLAR',
      customerType: exportKw <= LARGEST_MICRO_KW ? 'MICRO' : 'PRODUCER',
    }),
    ...(exportKw > 0 && { productionCapacity: exportKw }),
    consumptionScale: isLarge ? 'LARGE' : 'SMALL',
    resolution: 'PT15M',
    transmissionCapacity: capacityKw,
  };
}

function locationOf({ address: { street, city, postcode } }: PointFacts, feed: FeedFields): Fields {
  const place = Object.hasOwn(feed.places, city) ? feed.places[city] : feed.place;
  if (!place) throw new CannotSend(say('datahub.placeUnknown', { city: quoted(city) }));
  // A town that is its own municipality has no locality.
  const locality = [city, `${city} linn`].includes(place.municipality) ? undefined : city;
  return { ...place, locality, streetAddress: street, postcode: estonianPostcode(postcode) ?? postcode };
}
