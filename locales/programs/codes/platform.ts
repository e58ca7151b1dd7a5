export default {
  'auth.noCsrfToken': "with the cookie, send the session's csrfToken as the header X-CSRF-Token",
  'auth.noToken': 'send a token as the header Authorization: Bearer <token>',
  'auth.otherTenant': 'the token is for another tenant',
  'auth.roleTooLow': "the token's role is {role}, and this route is for: {allowed}",
  'body.fileTooLarge': 'a file sent as the body may be 4 MB at most',
  'idempotency.answerLost':
    'the request with this Idempotency-Key was carried out, at least in part, but its answer was lost: look at what it changed',
  'idempotency.badKey': 'must be 1 to 255 characters',
  'idempotency.keyReused': 'was used for another request',
  'job.failed': '{cause}',
  'list.badCursor': 'is not the `next` of a page',
  'record.tooLarge': 'the record takes more than {kilobytes} KB when compressed',
  'service.answerTooLarge': 'the answer is larger than Lambda can send',
  'service.migrating': "the tenant's data is being migrated ({migration}): try again in a few minutes",
} as const;
