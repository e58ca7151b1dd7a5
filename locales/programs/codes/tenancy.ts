export default {
  'apiKey.sellerForRole': "is required for a seller's role, and belongs to no other",
  'tenant.badId': 'must be 2 to 63 lower-case letters, digits, hyphens or underscores',
  'tenant.idTaken': 'there is a tenant {id} already',
  'tenant.packFixed': "the tenant's contracts stand on {pack}",
  'tenant.restoreUnfinished': 'a restore of this tenant is unfinished: let it end, or run it again',
  'tenant.staysReal': 'the tenant is not a sandbox, and that cannot change',
  'tenant.staysSandbox': 'the tenant is a sandbox, and that cannot change',
  'tenant.suspended': 'the tenant is suspended: its data can be read, but not changed',
} as const;
