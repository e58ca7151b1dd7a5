export default {
  'priceList.transmissionUnpriced': 'Invalid input',
} as const;
