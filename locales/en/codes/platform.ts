export default {
  'body.tooLarge': 'the body is too large: a file may be 4 MB at most, and JSON 1 MB',
  'idempotency.answerTooLarge':
    'the request with this Idempotency-Key was carried out, but its answer was too large to keep',
  'idempotency.stillRunning': 'a request with this Idempotency-Key is still running',
  'route.unknown': 'there is no such route; /openapi.json lists them',
  'route.wrongMethod': 'this path takes only: {allow}',
  'service.answerTooLarge': 'the answer is too large to send: ask for less at a time',
  'service.contended': 'other requests keep changing the same data: try again',
  'service.diskFailing': "the server's disk has failed a write",
  'service.diskFull': "the server's disk is full",
  'service.failed': 'something failed on our side',
  'service.migrating': 'the data is being brought up to date: try again in a few minutes',
  'service.nothingChanged': '{cause}, so nothing was changed: send it again later',
  'service.outcomeUnknown':
    "{cause}; the outcome is unknown, and it may have been carried out: {advice}; the request's id is {requestId}",
  'service.readBeforeRepeating':
    'read the record or the audit log before you send it again, as only a POST with an Idempotency-Key is safe to repeat',
  'service.readFailed': "{cause}; the request's id is {requestId}",
  'service.repeatWithKey':
    'send it again with the same Idempotency-Key to find out, and it is carried out only once',
  'service.safeToRepeat': 'read the record to find out, or send it again, as a {method} is safe to repeat',
  'service.timedOut': 'the request took too long',
  'service.waitsForRoom': '{cause}, so the service cannot start: it will once there is room',
  'service.webAppNotBuilt': 'the web app could not be built: {cause}',
} as const;
