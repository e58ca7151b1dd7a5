export default {
  'unit.kvarh': 'kvarh',
  'unit.kw': 'kW',
  'unit.kwh': 'kWh',
  'unit.m3': 'm³',
} as const;
