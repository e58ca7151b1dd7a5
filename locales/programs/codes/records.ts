export default {
  'tenant.unknown': 'there is no tenant {id}',
} as const;
