export default {
  'breachNotice.alreadyOpen': 'notice {id} of {madeOn, date} on this ground is still open',
  'connectionRequest.alreadyOpen': 'request {id} asks for the same, and is still open',
  'connectionRequest.noticeDayMissing': 'is required, as a cut for debt needs a notice to the customer first',
  'debt.dayHasPassed': 'has passed: today is {today, date}',
  'disconnection.breachMissing': 'is required, as the ground is a breach',
  'disconnection.breachWithOtherGround': 'belongs only to the ground `breach`',
  'disconnection.needsBreachNotice': 'a {measure} under clause {clause} needs a notice of that breach first',
  'disconnection.needsNotice': 'a {measure} for debt needs a notice of disconnection first',
  'disconnection.noRules': 'the pack has no `disconnection` rules',
  'disconnection.noticeNotSent':
    'the notice has not gone out yet, and the days to a {measure} count from then: print it, or send it again if it failed',
  'instalmentPlan.doesNotAddUp': 'add up to {total, number, euros}, and {debt, number, euros} is overdue',
} as const;
