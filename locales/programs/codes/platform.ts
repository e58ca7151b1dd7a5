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
  'record.changedMeanwhile':
    'the record has changed since the ETag in If-Match was read, and nothing was done: read it again',
  'record.goneMeanwhile': 'If-Match names a record that does not exist, and nothing was done',
  'record.madeMeanwhile': 'the record exists as If-None-Match rules out, and nothing was done',
  'record.takesNoTag':
    'this route changes no record that has an ETag, and nothing was done: send it without If-Match',
  'record.tooLarge': 'the record takes more than {kilobytes} KB when compressed',
  'service.answerTooLarge': 'the answer is larger than Lambda can send',
  'service.migrating': "the tenant's data is being migrated ({migration}): try again in a few minutes",
} as const;
