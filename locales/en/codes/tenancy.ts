export default {
  'apiKey.cannotManageKeys': "an API key cannot manage keys: sign in as one of the seller's users",
  'apiKey.notInUse': 'there is no API key {id} in use',
  'apiKey.sellerForRole': "choose a seller for the seller's role, and none for any other role",
  'apiKey.tooMany': 'a seller may have {most} keys in use: revoke one first',
  'apiKey.unknown': 'there is no API key {id}',
  'clock.notASandbox': 'only a sandbox has a clock that can be moved',
  'clock.onlyForward': 'the clock moves only forward, and it stands at {now, time}',
  'tenant.badId':
    'use 2 to 63 unaccented lower-case letters, digits, hyphens or underscores, and begin with a letter or a digit',
  'tenant.idTaken': 'there is a network operator {id} already: choose another id',
  'tenant.packFixed': 'this cannot be changed, as the contracts stand on "{pack}"',
  'tenant.restoreUnfinished':
    "this operator's data is still being restored from a backup: let that end, or run it again",
  'tenant.staysReal': 'this is a real operator, and it cannot be made a sandbox: add a new one',
  'tenant.staysSandbox': 'this is a sandbox, and it cannot be made a real operator: add a new one',
  'tenant.suspended': "the operator's service is suspended: its data can be read, but not changed",
} as const;
