export default {
  'alert.customerObjectsToOutage': 'The customer at {eic} objects to the time of planned outage {outageId}.',
  'alert.feederSilent':
    'The meters of feeder {feeder} were silent from {from, time} to {to, time}, and no outage is recorded.',
  'alert.outageLacksConsent':
    'Planned outage {outageId} may not go ahead yet: it is not agreed at {lacking} of its points. Change the time, or ask again.',
  'alert.outageNearsLimit':
    'Outage {outageId} reaches {band, select, 1 {its limit} other {the next band}} on {at, time}. Points: {points, number}. Unless supply is back by then, reductions grow by {addedEur, number, euros}.',
  'alert.outageStartsBeforeAnswers':
    "Planned outage {outageId} starts before the customers' time for answering is over. Put it off, or get their consent sooner.",
  'alert.plannedOutageBreaksRules': 'Planned outage {id}: {warnings}.',
  'alert.pointsNearYearlyLimit':
    'Of the points in outage {outageId}, {points, plural, one {# is} other {# are}} near or past a yearly limit.',
  'alert.serviceDue': '{name} ({about}) is due by {dueOn, date}.',
  'alert.serviceOverdue': '{name} ({about}) was due by {dueOn, date}, and is not done.',
  'alert.useDuringOutage':
    "Meter data shows use during outage {outageId}, for example at {examples}. Check the outage's times and points.",
  'outage.areaHasNoPoints':
    'no metering point has the {kind, select, feeder {feeder} other {substation}} {name} on {day, date}: check the name',
  'outage.areaNotInOutage':
    '{kind, select, feeder {feeder} other {substation}} {name} is not part of this outage: add it to the outage, or leave it out here',
  'outage.dayYetToCome': 'this cannot be in the future: today is {today, date}',
  'outage.endHasNoEffect':
    "the end {endedAt, time} counts for no point, as the stages have supply back everywhere by {at, time}: correct the end or the last stage's time",
  'outage.endNotKnown': 'not yet known',
  'outage.noElectricityPoint': 'there is no electricity metering point {eic}',
  'outage.noPlaces': 'choose at least one metering point, feeder or substation',
  'outage.notAfterStart': "enter a time after the outage's start, {startedAt, time}",
  'outage.onlyForCause':
    'this is only for {cause, select, planned {a planned outage} other {an outage caused by force majeure}}: leave it blank, or change the cause',
  'outage.pointNotInOutage':
    'metering point {eic} is not part of this outage: add it to the outage, or leave it out here',
  'outage.restorationHasNoPlaces':
    'choose the metering points, feeders or substations at which supply came back',
  'outage.restoredAfterEnd':
    'supply cannot have come back on {at, time}, as the whole outage ended on {endedAt, time}: correct one of these times',
  'outage.sentAsWithdrawn':
    'an outage cannot be saved as withdrawn: save it without that mark to record it again, or withdraw it on its page',
  'outage.stageHasNoEffect':
    'the stage of {at, time} counts for no point, as an earlier stage has them all back: correct or remove one of them',
  'outage.timeYetToCome': 'this cannot be in the future: it is now {now, time}',
  'outage.tooManyPoints': 'an outage may have {most, number} points at most: record it as several',
  'outage.withdrawn': 'outage {id} has been withdrawn',
  'outageConsent.noLongerNeeded': 'outage {outageId} no longer needs this answer',
  'outageConsent.notAsked': 'consent to outage {outageId} has not been asked for at metering point {eic}',
  'outageConsent.nothingToAgree':
    'outage {outageId} needs no consent: it is asked only for a planned outage that lies ahead, and whose customers were not told by other means',
  'outageConsent.reasonRequired': 'say why the time does not suit',
  'outageLog.anotherUnderWay': 'the log before is still being recorded: send this one when that is done',
  'outageLog.backSoonerByAnotherRow':
    'by another row, supply was back at {eic} sooner, on {endedAt, time}: correct one of the rows',
  'outageLog.columnMissing':
    'add a column with the heading {column, select, cause {"Cause"} start {"Start"} end {"End"} other {"Metering points", "Feeder" or "Substation"}}',
  'outageLog.correctionKept':
    "outage {id} has been corrected by hand, and the log's older values do not replace the correction",
  'outageLog.endAgainstDuration':
    'its end does not fit the duration {duration}, and has no date: correct it, or write its date before it',
  'outageLog.endHasNoTime': 'the end has a date and no time: add the time',
  'outageLog.endJustBeforeStart':
    'its end is a little before its start, and has no date: correct it, or write its date before it',
  'outageLog.endNotAfterStart':
    'its end, {endedAt, time}, is not after the start, {startedAt, time}: correct one of them',
  'outageLog.endTakenAsNextDay':
    'line {line}: the end has no date, and is taken to be on the next day, {day, date}',
  'outageLog.headingRepeated': 'the headings {one} and {other} mean the same: rename one of them',
  'outageLog.idIsSpreadsheetError':
    "the outage's number {cell} is a spreadsheet's error: put it right, or leave it blank",
  'outageLog.idTaken':
    'outage {id} is already recorded as starting on {day, date}: if this is another outage, give it a number that is not in use, such as one with "{prefix}" before it',
  'outageLog.idUnfit': "the outage's number must have 1 to 64 Latin letters or digits",
  'outageLog.limitNotWholeHours': 'the agreed limit {cell} is not a whole number of hours',
  'outageLog.noCause': "fill in the outage's cause",
  'outageLog.noHeadings': 'no row has the headings of a log, such as: Cause, Start, End, Feeder',
  'outageLog.noPlaces': 'fill in a metering point, feeder or substation',
  'outageLog.noRows': 'the log has no rows under its headings',
  'outageLog.noStart': "fill in the outage's start",
  'outageLog.notADate': '{cell} is not a date: write it like 11.08.2025',
  'outageLog.notADateAndTime': '{cell} is not a date with a time, such as 11.08.2025 18:00',
  'outageLog.notAFeeder': "{cell} is not a feeder's name: one line of 100 characters at most",
  'outageLog.notASubstation': "{cell} is not a substation's name: one line of 100 characters at most",
  'outageLog.notAnEic': '{cell} is not a valid EIC: check its 16 characters',
  'outageLog.outageTooLarge':
    'its outage has more than {most, number} {field, select, feeders {feeders} substations {substations} other {different ends}}: split it into several',
  'outageLog.recordedAlready':
    'outage {id} seems to be recorded already as {sameAs}, with other details, and is not recorded again',
  'outageLog.recordedEndTooEarly':
    'the outage is already recorded as ending on {endedAt, time}, which is too early for this row: fill in the end on each of its rows',
  'outageLog.replacedTwice':
    'another outage in this log already replaces {sameAs}: record this one separately',
  'outageLog.rowsDisagree':
    'this has another {field, select, cause {cause} startedAt {start} eventEndedAt {end of the event} agreedLimitHours {agreed limit} other {day of notice}} than line {line} of the same outage: make them agree, or give the rows different numbers',
  'outageLog.timeCameTwice':
    '{cell} came twice when the clocks went back: add +03:00 for the first time, or +02:00 for the second',
  'outageLog.tooManyCells': 'this has more cells than there are headings: put a list in quotation marks',
  'outageLog.tooManyNames':
    'a log may name {most, number} points, feeders and substations in all: send it in parts',
  'outageLog.tooManyOutages': 'a log may have {most, number} outages at most: send it in parts',
  'outageLog.tooManyPoints':
    "a log's new and amended outages may have {most, number} points in all: send it in parts",
  'outageLog.twinHasFewerPoints':
    'outage {id} seems to be recorded already as {sameAs}, but with fewer points: decide whether to keep that record, replace it, or record this one separately',
  'outageLog.twoEnds': 'this has one end in its start, and another in its own column: keep only one',
  'outageLog.unknown': 'there is no log {id}',
  'outageLog.unknownCause':
    'the cause {cell} is not known: write "fault", "planned", "force majeure", "automation", "customer request", "non-payment" or "contract breach"',
  'plannedOutage.inHeatingSeason': 'the terms allow none in the heating season (clause {clause})',
  'plannedOutage.noticeLate': 'its notice was due by {dueBy, date}, and was given on {givenOn, date}',
  'plannedOutage.noticeMissing': 'its notice was due by {dueBy, date}, and none is recorded',
  'plannedOutage.noticeUnsent':
    'its notice was due by {dueBy, date}, and some of its mails or letters have not gone out',
  'plannedOutage.tooLong': 'the terms allow {maxHours} hours for it (clause {clause})',
  'reduction.perKwOfPeak': "{eur, number, euros} for each kW of the month's highest hourly mean",
  'reduction.replacesEarlier':
    '{breach} This notice replaces our earlier one, which gave the reduction as {sum}. The two sums are not added up: if the earlier one was on an invoice, the next invoice carries the difference.',
  'serviceRequest.cutForNonPayment': "Disconnection for non-payment, at a seller's request",
  'serviceRequest.doneBeforeReceived':
    'this must not be before the request was received, on {receivedOn, date}',
  'serviceRequest.noDeadlines':
    'no service deadlines are in force on {receivedOn, date}: check the day on which the request was received',
  'serviceRequest.noPointOrCustomer': 'choose a metering point or a customer',
  'serviceRequest.plannedOutageNotice': 'Notice of a planned outage',
  'serviceRequest.unknown': 'there is no service request {id}',
  'voltageBreach.notCredited':
    'the standard terms give no reduction for bad voltage, so nothing is credited for it',
  'voltageBreach.unknown': 'there is no voltage breach {id}',
} as const;
