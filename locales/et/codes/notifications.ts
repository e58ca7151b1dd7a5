export default {
  'alert.customerErased': 'Kliendi andmed on kustutatud.',
  'alert.deliveriesFailed':
    'Mõni arve või teade jäi ka korduskatsete järel saatmata. Parandage aadress või saatmisviis ja proovige uuesti.',
  'alert.gasCertificateNotEnclosed':
    'Klient {customerId} soovib gaasi kvaliteeditunnistust ({month, date, month}), kuid arvele {number} ei saanud seda lisada. Saatke see eraldi.',
  'alert.unknown': 'hoiatust {id} ei ole',
  'alert.urgentNoticeDelayed':
    '{notice, select, termination {Ülesütlemise teade} other {Katkestamise hoiatus}} kliendile {customerId} ei läinud välja. Proovime uuesti; kontrollige kliendi aadressi.{reached, select, some { Osale kliendi aadressidest läks see välja.} other {}}',
  'alert.urgentNoticeFailed':
    '{notice, select, termination {Ülesütlemise teade} other {Katkestamise hoiatus}} kliendile {customerId} jäi saatmata. Ärge katkestage ühendust, kuni klient pole hoiatatud.{reached, select, some { Osale kliendi aadressidest läks see välja.} other {}}',
  'alert.urgentNoticeToPrint':
    '{notice, select, termination {Ülesütlemise teade} other {Katkestamise hoiatus}} kliendile {customerId} ootab trükkimist. Tehke trükipakk ja postitage see täna.{reached, select, some { Osale kliendi aadressidest läks see välja.} other {}}',
  'alert.webhookPaused':
    'Müüja {sellerEic} veebihaak aadressil {host} ei võta sündmusi vastu ja on peatatud ({error}).',
  'mail.noSender':
    'võrguettevõtja andmed puuduvad, seega ei saa tema nimel midagi saata: sisestage need seadetes',
  'notice.lacksValue':
    'teatel puudub välja „{name}“ väärtus: eemaldage see väli mallist või teavitage klienti ise',
  'notice.noTemplate': 'teate liigil {kind} ei ole malli',
  'notification.notFailed':
    'uuesti saab proovida ainult ebaõnnestunud saadetist, kuid see {status, select, sent {on saadetud} withheld {on kinni peetud} other {juba ootab saatmist}}',
  'notification.notTaken':
    'saatmine ebaõnnestus: kontrollige kliendi aadressi ja saatmisviisi (viga: {cause})',
  'notification.notTakenByAll': '{refusals}',
  'notification.unknown': 'saadetist {id} ei ole',
  'printBatch.nothingToPrint': 'ükski arve ega kiri ei oota trükkimist',
  'printBatch.stillRunning': 'trükipakki {id} alles koostatakse: oodake, kuni see on valmis',
  'printBatch.unknown': 'trükipakki {id} ei ole',
  'printBatch.unknownFile': 'trükipakis {id} ei ole faili {number}',
  'replay.lastBeforeFirst': 'ei tohi olla enne esimest sündmust',
  'replay.pastEndOfFeed': 'viimane sündmus on nr {end}: sisestage number, mis ei ole sellest suurem',
  'replay.tooManyEvents': 'valige kuni {limit, number} sündmust ja saatke ülejäänud pärast',
  'signIn.begunElsewhere': 'seda sisselogimist alustati teises brauseris või liiga ammu: alustage uuesti',
  'signIn.customerLinkOnlyInSandbox':
    'väljaspool proovikeskkonda saab lingi ainult klient ise, e-postiga: paluge tal see sisselogimise lehel tellida',
  'signIn.emailNotVerified':
    'teie töökonto e-posti aadress on kinnitamata: kinnitage see või logige sisse e-postiga saadetava lingiga',
  'signIn.linkUsedOrExpired':
    'link on juba kasutatud või aegunud: tellige uus, sisestades sisselogimise lehel oma e-posti aadressi',
  'signIn.noProvider':
    'töökontoga sisselogimine ei ole seadistatud: logige sisse e-postiga saadetava lingiga',
  'signIn.notAUser':
    'teie aadressi ei ole selle võrguettevõtja kasutajate hulgas: pöörduge tema halduri poole',
  'signIn.notConfirmed':
    'töökonto teenus ei kinnitanud sisselogimist: alustage uuesti või logige sisse e-postiga saadetava lingiga',
  'signIn.notSentAsJson': 'saatke päringu sisu kujul application/json',
  'signIn.nothingToSignInWith': 'avage kirjas olev link tervikuna või tellige uus',
  'signIn.providerDown': 'töökonto teenus ei vasta: logige sisse e-postiga saadetava lingiga',
  'template.controlCharacters': 'eemaldage nähtamatud juhtmärgid, näiteks teksti uuesti sisse trükkides',
  'template.lacksRequiredPlaceholder': 'lisage teksti {placeholder}: seda nõuab seadus',
  'template.strayBrace': 'looksulg ei kuulu ühegi välja juurde: eemaldage see või lisage selle paariline',
  'template.unknown': 'malli {kind} ei ole',
  'template.unknownPlaceholder': 'selles teates ei ole välja {placeholder}: kasutage mõnda neist: {known}',
  'user.cannotDemoteSelf': 'te ei saa ennast eemaldada ega oma rolli alandada: paluge seda teiselt haldurilt',
  'user.emailTaken': 'see kuulub kasutajale {user}: sisestage teine aadress või muutke seda kasutajat',
  'user.unknown': 'kasutajat {id} ei ole',
  'webhook.connectionClosed': 'ühendus suleti vastuseta',
  'webhook.connectionFailed': 'ühendus ebaõnnestus: {cause}',
  'webhook.hostUnresolved': 'serveri nimele ei vasta ükski aadress või ei ole see avalik',
  'webhook.noAnswer': 'vastust ei tulnud {seconds, number} s jooksul',
  'webhook.notAUrl': 'peab olema veebiaadress, näiteks https://example.com/hooks',
  'webhook.paused': 'veebihaak on peatatud: esmalt jätkake saatmist',
  'webhook.redirected': 'HTTP {status}: ümbersuunamisi ei järgita',
  'webhook.refused': 'HTTP {status}',
  'webhook.unknown': 'müüjal {sellerEic} ei ole veebihaaki: salvestage esmalt selle aadress',
  'webhook.urlHasPassword': 'ei tohi sisaldada kasutajanime ega parooli',
  'webhook.urlIsLoopback':
    'peab viitama avalikule serverile: samasse arvutisse saab saata ainult selles töötav proovikeskkond',
  'webhook.urlNotHttp': 'peab algama kujul http:// või https://',
  'webhook.urlNotHttps': 'peab algama kujul https://',
  'webhook.urlNotPublic': 'peab viitama avalikule serverile',
  'webhook.urlRefused': 'aadress {fault}',
};
