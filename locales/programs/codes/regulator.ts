export default {
  'erasure.noRetentionRule': 'the pack has no `retention`, which says how long records must be kept',
  'regulator.notAPseudonym': 'must be P- and 32 hexadecimal digits',
  'report.notAYear': 'must be a year from {firstYear} to {lastYear}',
  'report.tooLongForXlsx': 'this table has {count} rows, and as xlsx may have {maxRows}: ask for csv',
} as const;
