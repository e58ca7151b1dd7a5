export default {
  'erasure.noRetentionRule': 'the pack has no `retention`, which says how long records must be kept',
  'report.tooLongForXlsx': 'this table has {count} rows, and as xlsx may have {maxRows}: ask for csv',
} as const;
