import { eicCheckCharacter, referenceNumberOf } from '../../domain/values/identifiers.ts';
import { dayAfter, dayIn, daysIn } from '../calendar.ts';
import type { Draft, Step } from './draft.ts';
import { request, tell } from './draft.ts';
import { readingOf } from './meters.ts';
import type { Point } from './truth.ts';
import { markOf } from './truth.ts';

// Every tenant has the same ids and codes, so that whatever crosses between them finds something to spoil.
const withCheck = (stem: string) => stem + eicCheckCharacter(stem);
const POINTS = ['38ZSIMUL-000001', '38ZSIMUL-000002', '38ZSIMUL-000003'].map(withCheck);
const SELLERS = [
  { eic: withCheck('38XSIMUL-000001'), code: '19999986', jointInvoice: true },
  { eic: withCheck('38XSIMUL-000002'), code: '19999992', jointInvoice: false },
];

export const referenceOf = (customerId: string) => referenceNumberOf(`7000${customerId.slice(1)}`);

const addressOf = ({ truth }: Draft) => ({
  street: `Proovi tee 2 ${markOf(truth.tenant)}`,
  city: 'Näidisküla',
  postcode: '00000',
});

export const putCustomer = (draft: Draft, id: string, more: object = {}) =>
  request('PUT', `/customers/${id}`, {
    kind: 'person',
    name: `Klient ${id} ${markOf(draft.truth.tenant)}`,
    code: '48001010005',
    email: `${id}@example.com`,
    address: addressOf(draft),
    referenceNumber: referenceOf(id),
    ...more,
  });

function newCustomer(draft: Draft): [string, Step] {
  const id = `c${draft.truth.customers.length + 1}`;
  draft.truth.customers.push(id);
  return [id, putCustomer(draft, id)];
}

/** Two sellers, and two customers at three points, one of which has a register. */
export function moveIn(draft: Draft): Step[] {
  const { truth, operator, random } = draft;
  const address = addressOf(draft);
  const firstDay = dayIn(truth.months[0]!, 1);
  truth.jointSellers.push(SELLERS[0]!.eic);
  const steps = SELLERS.map(({ eic, ...seller }) =>
    request('PUT', `/sellers/${eic}`, { ...seller, name: `Müüja ${markOf(truth.tenant)}`, address }),
  );
  steps.push(newCustomer(draft)[1], newCustomer(draft)[1]);
  for (const [index, eic] of POINTS.entries()) {
    const metering = operator.isGas || index === 2 ? 'register' : 'interval';
    const kind = operator.isGas
      ? { commodity: 'gas', compensation: 'full' }
      : { commodity: 'electricity', fuseA: 25 };
    const spell = { firstDay, contractId: `k${index}`, customerId: truth.customers[index % 2]! };
    const useByDay = new Map(truth.months.flatMap(daysIn).map((day) => [day, random.between(2000, 15_000)]));
    const chosen = metering === 'register' ? operator.packages[0]! : random.pick(operator.packages);
    const point: Point = { eic, metering, package: chosen, useByDay, spells: [spell] };
    truth.points.push(point);
    steps.push(
      request('PUT', `/metering-points/${eic}`, { ...kind, metering, address }),
      request('PUT', `/contracts/${spell.contractId}`, {
        customerId: spell.customerId,
        meteringPointEic: eic,
        package: chosen,
        firstDay,
      }),
      ...readingOf(point, dayAfter(firstDay, -1)),
    );
  }
  return steps;
}

/** Moves and switches are heard of up to two months late. A point has one change in a chapter at most. */
export function changeHands(draft: Draft, index: number): void {
  const { truth, random, operator } = draft;
  const point = random.pick(truth.points);
  const month = truth.months[Math.max(0, index - random.between(0, 2))]!;
  const [kind, part] = [random.between(1, 6), random.pick(['before', 'during'] as const)];
  const { firstDay, contractId } = point.spells.at(-1)!;
  if (kind === 1 && point.metering === 'interval') {
    point.package = random.pick(operator.packages.filter((id) => id !== point.package));
    const change = { package: point.package };
    tell(draft, index, part, request('POST', `/contracts/${contractId}/package-changes`, change));
  }
  if (dayIn(month, 1) <= firstDay) return;
  if (kind === 2) tell(draft, index, part, ...move(draft, point, dayIn(month, random.between(5, 25))));
  if (kind >= 5) tell(draft, index, part, ...switchSeller(draft, point, dayIn(month, 1)));
}

function move(draft: Draft, point: Point, firstDay: string): Step[] {
  const old = point.spells.at(-1)!;
  const others = draft.truth.customers.filter((id) => id !== old.customerId);
  const [customerId, ...steps] = draft.random.chance(0.5) ? newCustomer(draft) : [draft.random.pick(others)];
  const handover = { firstDay, contractId: `${old.contractId}n`, customerId };
  point.spells.push(handover);
  return [
    ...steps,
    request('POST', `/contracts/${old.contractId}/move`, { ...handover, package: point.package }),
    ...readingOf(point, dayAfter(firstDay, -1)),
  ];
}

function switchSeller({ random }: Draft, point: Point, firstDay: string): Step[] {
  const old = point.spells.at(-1)!;
  const sellerEic = random.pick(SELLERS.filter(({ eic }) => eic !== old.supply?.sellerEic)).eic;
  const supply = { id: `${old.contractId}-${firstDay}`, sellerEic, firstDay };
  point.spells.push({ ...old, firstDay, supply });
  return [...(old.supply ? [{ ...old.supply, lastDay: dayAfter(firstDay, -1) }] : []), supply].map(
    ({ id, ...days }) => request('PUT', `/supplies/${id}`, { meteringPointEic: point.eic, ...days }),
  );
}
