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
  'job.areaSurvey': 'Counting feeders and substations',
  'job.outageCalculation': 'Calculating reductions for outages',
  'job.outageConsentWarnings': 'Warnings of outages that lack consent',
  'job.outageLimitWarnings': 'Warnings of outage limits',
  'job.outageLog': 'Recording a log of outages',
  'job.outageMeterChecks': 'Comparing outages with meter data',
  'job.outageSweep': 'Judging outages for a new year or pack',
  'job.serviceDeadlines': 'Warnings of service deadlines',
  'outage.areaHasNoPoints':
    'no metering point has the {kind, select, feeder {feeder} other {substation}} {name} on {day, date}: check the name',
  'outage.areaNotInOutage':
    '{kind, select, feeder {feeder} other {substation}} {name} is not part of this outage: add it to the outage, or leave it out here',
  'outage.dayYetToCome': 'cannot be in the future: today is {today, date}',
  'outage.endNotKnown': 'not yet known',
  'outage.noElectricityPoint': 'there is no electricity metering point {eic}',
  'outage.noPlaces': 'choose at least one metering point, feeder or substation',
  'outage.notAfterStart': "enter a time after the outage's start, {startedAt, time}",
  'outage.onlyForCause':
    'is only for {cause, select, planned {a planned outage} other {an outage caused by force majeure}}: leave it blank, or change the cause',
  'outage.pointNotInOutage':
    'metering point {eic} is not part of this outage: add it to the outage, or leave it out here',
  'outage.restorationHasNoPlaces':
    'choose the metering points, feeders or substations at which supply came back',
  'outage.restoredAfterEnd':
    'supply cannot have come back on {at, time}, as the whole outage ended on {endedAt, time}: correct one of these times',
  'outage.sentAsWithdrawn':
    'an outage cannot be saved as withdrawn: save it without that mark to record it again, or withdraw it on its page',
  'outage.timeYetToCome': 'cannot be in the future: it is now {now, time}',
  'outage.tooManyPoints': 'an outage may have {most, number} points at most: record it as several',
  'outage.withdrawn': 'outage {id} has been withdrawn',
  'outageConsent.noLongerNeeded': 'outage {outageId} no longer needs this answer',
  'outageConsent.notAsked': 'consent to outage {outageId} has not been asked for at metering point {eic}',
  'outageConsent.nothingToAgree':
    'outage {outageId} needs no consent: it is asked only for a planned outage that lies ahead, and whose customers were not told by other means',
  'outageConsent.reasonRequired': 'say why the time does not suit',
  'outageLog.anotherUnderWay': 'the log before is still being recorded: send this one when that is done',
  'outageLog.tooManyPoints':
    "a log's new and amended outages may have {most, number} points in all: send it in parts",
  'outageLog.unknown': 'there is no log {id}',
  'plannedOutage.inHeatingSeason': 'the terms allow none in the heating season (clause {clause})',
  'plannedOutage.noticeLate': 'its notice was due by {dueBy, date}, and was given on {givenOn, date}',
  'plannedOutage.noticeMissing': 'its notice was due by {dueBy, date}, and none is recorded',
  'plannedOutage.tooLong': 'the terms allow {maxHours} hours for it (clause {clause})',
  'reduction.perKwOfPeak': "{eur, number, euros} for each kW of the month's highest hourly mean",
  'serviceRequest.doneBeforeReceived': 'must not be before the request was received, on {receivedOn, date}',
  'serviceRequest.noDeadlines':
    'no service deadlines are in force on {receivedOn, date}: check the day on which the request was received',
  'serviceRequest.noPointOrCustomer': 'choose a metering point or a customer',
  'serviceRequest.plannedOutageNotice': 'Notice of a planned outage',
  'serviceRequest.unknown': 'there is no service request {id}',
  'voltageBreach.notCredited':
    'the standard terms give no reduction for bad voltage, so nothing is credited for it',
  'voltageBreach.unknown': 'there is no voltage breach {id}',
} as const;
