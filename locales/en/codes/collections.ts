export default {
  'alert.complaintDue': 'Complaint {id} is to be answered by {by, date}.',
  'alert.connectionRequested':
    'A seller asks you to {kind, select, disconnect {disconnect} other {reconnect}} {eic}.',
  'alert.cutPointTakenOver':
    '{eic} has been {state, select, limited {limited} other {cut off}} since {since, date}, and a new contract starts there on {firstDay, date}. Reconnect it for the new customer, and record that.',
  'alert.cutPutOff':
    'Do not disconnect {eic} on {plannedDay, date}: the law no longer allows it on that day. Give the seller a new answer.',
  'alert.debtNotReviewed': 'The debt of customer {customerId} could not be reviewed: {reason}',
  'alert.endOwnCut': '{why}: record the end of your own cut, but leave {eic} cut off for its seller.',
  'alert.invoiceDisputed': '{who} disputed {amount, number, euros} of invoice {number} in the self-service.',
  'alert.invoiceDisputedWithDeadline':
    '{who} disputed {amount, number, euros} of invoice {number} in the self-service. Answer by {by, date}.',
  'alert.longCut':
    "{eic} has been cut off for {afterDaysCut} days. Its contract may be ended on {noticeDays} days' notice.",
  'alert.reconnect': '{why}: reconnect {eic}.',
  'alert.reconnectToLimit': '{why}: reconnect {eic}. The limit of {since, date} stays.',
  'alert.referredDebtEnded': 'The debt of customer {customerId} ended on {endedOn, date}. Tell {recipient}.',
  'alert.referredDebtHeldUp': 'The debt of customer {customerId} is disputed or put off. Tell {recipient}.',
  'alert.referredDebtOwedAgain': 'The debt of customer {customerId} is owed again. Tell {recipient}.',
  'alert.refundDue': 'Refund {id} is to be paid by {by, date}.',
  'alert.requestWithdrawn':
    'The seller has withdrawn its request: do not {kind, select, disconnect {disconnect} other {reconnect}} {eic}.',
  'alert.unlawfulCut':
    'Outage {outageId} {ground, select, debt {for non-payment} other {for a breach}} is not allowed on {day, date}: {points}{more, plural, =0 {.} one {…} other {…}}',
  'alert.workNotRecorded':
    'The work at {eic} could not be recorded as done on {doneOn, date}, so its deadline is open again: {reason}',
  'breachNotice.alreadyCutOff': 'the point has been cut off for it since {cutOn, date}',
  'breachNotice.alreadyOpen': 'the notice of {madeOn, date} on this ground is still open',
  'breachNotice.tooManyOpen': 'a customer may have {most} open notices of a breach at most',
  'complaint.sumsOnlyForDispute': 'only the answer to a dispute has sums or a due day',
  'connectionRequest.alreadyCutOff': "{eic} is already cut off at a seller's request",
  'connectionRequest.alreadyOpen': 'the same has been asked for already, and that request is still open',
  'connectionRequest.closed': 'the request is closed: it is {status}',
  'connectionRequest.doneOutOfRange': 'this must be from {receivedOn, date} to today, {today, date}',
  'connectionRequest.notCutOff': '{eic} is not cut off, so there is nothing to reconnect',
  'connectionRequest.notYourPoint': 'this is not a point at which you supply a customer today',
  'connectionRequest.noticeDayMissing':
    'enter the day on which the customer was warned, as a cut for debt needs a notice first',
  'connectionRequest.noticeDayOutOfRange':
    "this must be a day of the customer's contract, and not after {today, date}",
  'connectionRequest.onlyForDisconnection': 'this belongs only to a disconnection',
  'connectionRequest.onlyForReconnection': 'this belongs only to a reconnection',
  'connectionRequest.ownCutStands':
    'the operator has cut contract {contractId} off on grounds of its own: record that reconnection first',
  'connectionRequest.sellerNotSupplying':
    'seller {sellerEic} does not supply that customer at {eic} on {day, date}',
  'connectionRequest.unknown': 'there is no connection request {id}',
  'connectionRequest.withdrawInDatahub': 'the request came through the Datahub, and is withdrawn there',
  'debt.dayHasPassed': 'choose today, {today, date}, or a later day',
  'deposit.notAllowed': 'the terms allow no deposit',
  'deposit.notLateEnough':
    'in 12 months the customer was over {lateOverDays} days late {times} times, and {days} days late in all, which is not enough under clause {clause}',
  'deposit.overCap': "the customer's deposits may be {cap, number, euros} in all (clause {clause})",
  'disconnection.alreadyCutOff': 'the point has been cut off since {cutOn, date}',
  'disconnection.breachMissing': 'choose the breach that it is for',
  'disconnection.breachWithOtherGround': 'choose a breach only where the ground is a breach of the contract',
  'disconnection.contractNotRunning': 'contract {contractId} does not run on {day, date}',
  'disconnection.dayOutOfRange': 'this must be from {first, date} to today',
  'disconnection.debtNoLongerOverdue':
    'the debt of the notice has been paid, disputed or put off, so it allows no cut',
  'disconnection.needsBreachNotice':
    'a {measure, select, limit {limit} other {cut}} under clause {clause} needs a notice of that breach first',
  'disconnection.needsNotice':
    'a {measure, select, limit {limit} other {cut}} for debt needs a notice of disconnection first',
  'disconnection.noRules':
    'the terms and prices in use have no rules for disconnection: ask an admin to add them',
  'disconnection.notForBreach': 'contract {contractId} is not cut off or limited for a breach',
  'disconnection.nothingOverdue': 'customer {customerId} has no debt that is overdue and undisputed',
  'disconnection.noticeNotSent':
    'the notice has not gone out yet, and the days to a {measure, select, limit {limit} other {cut}} count from then: print it, or send it again if it failed',
  'disconnection.tooEarly':
    'the {act} allows no {measure, select, limit {limit} other {cut}} on {day, date}: the first day allowed is {firstDay, date}',
  'disconnection.tooEarlyForBreach':
    'the notice allows no {measure, select, limit {limit} other {cut}} on {day, date}: the first day allowed is {firstDay, date}',
  'dispute.alreadyMade': 'invoice {number} has been disputed already: write to the operator',
  'dispute.beforeInvoice': "this is before the invoice's day, {issuedOn, date}",
  'dispute.checkCostNotAllowed':
    'this is only for an unfounded dispute, where the terms charge for the check',
  'dispute.foundedPartNotAllowed': 'this is for a founded dispute, and {amount, number, euros} at most',
  'dispute.invoiceCancelled': 'this is cancelled, or is itself a cancellation',
  'dispute.moreThanUndisputed': 'only {undisputed, number, euros} of the invoice is undisputed',
  'dispute.notCustomersInvoice': "this must be one of the customer's invoices",
  'dispute.tooManyOpen': '{most} disputes wait for an answer: write to the operator about any more',
  'hardship.givesNoTime': 'the {act} gives this customer no longer time for hardship',
  'hardship.noNotice': 'contract {contractId} has no notice of disconnection in force',
  'hardship.notForDebt': 'hardship puts off only the cut of a customer who is in debt',
  'instalmentPlan.doesNotAddUp':
    'the instalments add up to {total, number, euros}, and {debt, number, euros} is overdue: make them equal',
  'instalmentPlan.dueInPast': 'this must be due today or later, not on {dueOn, date}',
  'instalmentPlan.nothingOverdue': 'customer {customerId} has nothing overdue and undisputed',
  'instalmentPlan.unknown': 'there is no instalment plan for customer {customerId}',
  'reconnection.breachMended': 'The breach is mended',
  'reconnection.cutForSeller':
    'contract {contractId} is cut off for seller {sellerEic}, which asks for the reconnection',
  'reconnection.debtPaid': 'The debt is paid',
  'reconnection.notCutOff': 'contract {contractId} is not cut off or limited',
  'referral.nothingForCollector': 'nothing is overdue and undisputed that is not with a collector already',
  'referral.tooLittleForRegister':
    'the register takes a debt of {leastEur, number, euros} that is over {afterDays} days overdue, and {old, number, euros} is that old, undisputed and not reported yet',
  'unlawfulCut.allowedFrom': '{eic} (allowed from {firstDay, date})',
  'unlawfulCut.noNotice': '{eic} (no notice is in force)',
} as const;
