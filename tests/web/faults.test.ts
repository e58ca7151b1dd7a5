import { expect, test } from 'vitest';
import { placeOf } from '../../web/kit/form/faults.ts';

const FIELDS = ['name', 'address.street', 'address.city', 'values.total', 'feeders', 'feedersOff'];

test.each([
  ['address.city', { name: 'address.city' }],
  ['feeders.2', { name: 'feeders', label: 'Label' }],
  ['address', { name: 'address.street', label: 'Label' }],
  ['values', { name: 'values.total' }],
  ['feeder', undefined],
  ['restorations.1.at', undefined],
  [undefined, undefined],
])('a fault of %s shows at the nearest field on the page, if there is one', (field, place) => {
  expect(placeOf({ field, label: 'Label', detail: 'is wrong' }, FIELDS)).toEqual(place);
});
