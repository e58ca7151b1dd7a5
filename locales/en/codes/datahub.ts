export default {
  'alert.datahubChangesLost':
    'The Datahub no longer has the changes from {from, time} to {to, time}. Compare supplies and disconnection requests with its portal.',
  'alert.datahubChangesUnreadable':
    "Some of today's changes in the Datahub could not be read. Compare supplies and disconnection requests with its portal.",
  'alert.datahubCredentialsRefused':
    'The Datahub does not accept our credentials. Nothing is sent or polled until they are set again.',
  'alert.datahubDataDue':
    'Metering data for {days} is due at the Datahub by {due}. Points whose data is missing or not confirmed: {count, number} ({examples}).',
  'alert.datahubNotPolled':
    "Sellers' changes have not been polled from the Datahub for over a day. The hub keeps them for 7 days.",
  'alert.datahubRefused':
    'The Datahub has not taken some messages. Read the reason, and correct the data or send them again.',
  'datahub.answerUnreadable': "the Datahub's answer cannot be read: if this goes on, tell Elering's support",
  'datahub.answeredWithError': 'the Datahub answered with an error (status {status})',
  'datahub.billHasNoQuantities':
    'its quantities could not be computed: correct the data, and bill the month again',
  'datahub.changeTooOld':
    'the data of {day, date} has changed, and the Datahub takes none from before {oldest, date}: ask Elering how to correct it there',
  'datahub.connectionFailed': 'the connection to the Datahub failed',
  'datahub.credentialsMissing': "the technical user's id and secret are missing: enter them again",
  'datahub.credentialsNotTried': 'the id and the secret cannot be tried now, as {reason}: try again later',
  'datahub.credentialsRefused':
    'the Datahub does not accept this id and secret: check them, and enter them again',
  'datahub.credentialsRequired': "enter the technical user's id and secret to turn the exchange of data on",
  'datahub.feedOff': 'the exchange of data with the Datahub is off: an admin can turn it on',
  'datahub.firstDayTooOld':
    'this must not be before {oldest, date}, as the Datahub takes data for twelve months back',
  'datahub.fullNameNeeded': "the Datahub needs a person's first and last name: complete the customer's name",
  'datahub.messageLost': 'the Datahub received it, and then lost it',
  'datahub.messageNeverProcessed': 'the Datahub never finished with it',
  'datahub.messageUnknown': 'there is no message {id}',
  'datahub.noAddress': "the Datahub's address has not been set up for this service: ask whoever runs it",
  'datahub.noGasConversion':
    'the standard terms do not say how gas is converted to standard conditions: have that added to the pack of terms',
  'datahub.noGasQuality':
    'no gas quality is recorded for {month, date, month} or before, so there are no kWh: enter the gas quality',
  'datahub.notAMessageId': 'choose a message from the list',
  'datahub.notAnEic': 'this is not a valid EIC: check its 16 characters, or leave it blank',
  'datahub.notConfirmed': 'the Datahub did not say that it took it',
  'datahub.notForSandbox': 'a sandbox reaches no real Datahub',
  'datahub.nothingToResend': 'choose either some messages or all that are refused',
  'datahub.placeUnknown':
    "the Datahub needs the county and municipality of {city}: add them in the Datahub's settings",
  'datahub.refusedWithoutReason': 'the Datahub refused it and gave no reason',
  'datahub.signInFailed': 'signing in to the Datahub failed (status {status})',
  'datahub.timedOut': 'the Datahub did not answer in time',
  'datahub.tokenRefused':
    'the Datahub lets us sign in, and then refuses access: ask Elering to check the technical user',
  'datahub.tooManyPlaces': 'give {most, number} towns and villages at most',
} as const;
