export default {
  'unit.kvarh': 'квар·ч',
  'unit.kw': 'кВт',
  'unit.kwh': 'кВт·ч',
  'unit.m3': 'м³',
};
