export default {
  'alert.customerErased': "The customer's data has been erased.",
  'alert.deliveriesFailed':
    'Some invoices or notices could not be sent, even after retries. Correct the address or the channel, and try again.',
  'alert.gasCertificateNotEnclosed':
    'Customer {customerId} wants the certificate of gas quality for {month, date, month}, which could not go with invoice {number}. Send it apart.',
  'alert.unknown': 'there is no alert {id}',
  'alert.urgentNoticeDelayed':
    "{notice, select, termination {The notice of termination} other {The disconnection notice}} to customer {customerId} did not go out. It will be tried again; check the address.{reached, select, some { It did go to some of the customer's addresses.} other {}}",
  'alert.urgentNoticeFailed':
    "{notice, select, termination {The notice of termination} other {The disconnection notice}} to customer {customerId} could not be sent. Do not disconnect until the customer has been warned.{reached, select, some { It did go to some of the customer's addresses.} other {}}",
  'alert.urgentNoticeToPrint':
    "{notice, select, termination {The notice of termination} other {The disconnection notice}} to customer {customerId} waits to be printed. Make a print batch and post it today.{reached, select, some { It did go to some of the customer's addresses.} other {}}",
  'alert.webhookPaused':
    'The webhook of seller {sellerEic} at {host} takes no events, and has been paused ({error}).',
  'mail.noSender':
    "the operator's company details are missing, so nothing can be sent in its name: fill them in under the settings",
  'notice.lacksValue':
    'the notice has no value for its placeholder "{name}": take that out of the template, or tell the customer yourself',
  'notice.noTemplate': 'there is no template for a notice of the kind {kind}',
  'notification.notFailed':
    'only what has failed can be tried again, and this {status, select, sent {has been sent} withheld {has been withheld} other {is already waiting to go out}}',
  'notification.notTaken':
    "it could not be sent: check the customer's address and how they get their mail (the error: {cause})",
  'notification.notTakenByAll': '{refusals}',
  'notification.unknown': 'there is no notification {id}',
  'printBatch.nothingToPrint': 'no invoice or letter is waiting to be printed',
  'printBatch.stillRunning': 'print batch {id} is still being made: wait until it is ready',
  'printBatch.unknown': 'there is no print batch {id}',
  'printBatch.unknownFile': 'there is no file {number} in print batch {id}',
  'replay.lastBeforeFirst': 'this must not be before the first event',
  'replay.pastEndOfFeed': 'the last event is no. {end}: enter a number up to that',
  'replay.tooManyEvents': 'choose {limit, number} events at most, and send the rest afterwards',
  'signIn.begunElsewhere': 'this sign-in was begun in another browser, or too long ago: start again',
  'signIn.customerLinkOnlyInSandbox':
    'outside a sandbox, only the customer gets their link, by mail: ask them to order it on the sign-in page',
  'signIn.emailNotVerified':
    'the mail address of your work account is not verified: verify it, or sign in by a mailed link',
  'signIn.linkUsedOrExpired':
    'the link has been used or has expired: ask for a new one, by entering your mail address on the sign-in page',
  'signIn.noProvider': 'signing in with a work account is not set up: sign in by a mailed link',
  'signIn.notAUser': "your address is not among this operator's users: ask its admin",
  'signIn.notConfirmed':
    'the service of your work account did not confirm this sign-in: start again, or sign in by a mailed link',
  'signIn.notSentAsJson': 'send the body as application/json',
  'signIn.nothingToSignInWith': 'open the whole link from the mail, or ask for a new one',
  'signIn.providerDown': 'the service of your work account does not answer: sign in by a mailed link',
  'template.controlCharacters':
    'remove the invisible control characters, for example by typing the text anew',
  'template.lacksRequiredPlaceholder': 'this must have {placeholder}, which the law asks for',
  'template.strayBrace': 'this has a brace that belongs to no placeholder: remove it, or add its pair',
  'template.unknown': 'there is no template {kind}',
  'template.unknownPlaceholder': 'this notice has no placeholder {placeholder}: use one of {known}',
  'user.cannotDemoteSelf': 'you cannot remove yourself or lower your own role: ask another admin',
  'user.emailTaken': 'it belongs to the user {user}: enter another address, or change that user',
  'user.unknown': 'there is no user {id}',
  'webhook.connectionClosed': 'the connection closed with no answer',
  'webhook.connectionFailed': 'the connection failed: {cause}',
  'webhook.hostUnresolved': 'the host has no address, or one that is not public',
  'webhook.noAnswer': 'no answer in {seconds, number} s',
  'webhook.notAUrl': 'must be a URL, such as https://example.com/hooks',
  'webhook.paused': 'the webhook is paused: resume it first',
  'webhook.redirected': 'HTTP {status}: redirects are not followed',
  'webhook.refused': 'HTTP {status}',
  'webhook.unknown': 'seller {sellerEic} has no webhook: save its address first',
  'webhook.urlHasPassword': 'must not hold a user name or password',
  'webhook.urlIsLoopback':
    'must name a public host: only a sandbox on your own machine may send to that machine',
  'webhook.urlNotHttp': 'must start with http:// or https://',
  'webhook.urlNotHttps': 'must start with https://',
  'webhook.urlNotPublic': 'must name a public host',
  'webhook.urlRefused': 'the URL {fault}',
} as const;
