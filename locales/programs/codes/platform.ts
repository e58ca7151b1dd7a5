export default {
  'service.answerTooLarge': 'the answer is larger than Lambda can send',
  'service.migrating': "the tenant's data is being migrated ({migration}): try again in a few minutes",
} as const;
