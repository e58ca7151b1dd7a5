export default {
  'alert.datahubChangesLost':
    'Andmeladu ei hoia enam muudatusi ajast {from, time} kuni {to, time}. Võrrelge müügilepinguid ja katkestamise taotlusi selle portaaliga.',
  'alert.datahubChangesUnreadable':
    'Mõnda andmelao tänast muudatust ei saanud lugeda. Võrrelge müügilepinguid ja katkestamise taotlusi selle portaaliga.',
  'alert.datahubCredentialsRefused':
    'Andmeladu ei võta meie pääsuandmeid vastu. Kuni neid ei uuendata, ei saadeta ega küsita midagi.',
  'alert.datahubDataDue':
    'Mõõteandmed ({days}) peavad olema andmelaos tähtajaks {due}. Puuduvate või kinnitamata andmetega mõõtepunkte: {count, number} ({examples}).',
  'alert.datahubNotPolled':
    'Andmelaost ei ole üle ööpäeva õnnestunud müüjate muudatusi küsida. Andmeladu hoiab neid 7 päeva.',
  'alert.datahubRefused':
    'Mõni sõnum ei jõudnud andmelattu. Vaadake põhjust, parandage andmed või saatke uuesti.',
  'datahub.answerUnreadable':
    'andmelao vastust ei saa lugeda: kui see kordub, teatage Eleringi kasutajatoele',
  'datahub.answeredWithError': 'andmeladu vastas veaga (olekukood {status})',
  'datahub.billHasNoQuantities':
    'selle koguseid ei saanud arvutada: parandage andmed ja arveldage kuu uuesti',
  'datahub.changeTooOld':
    '{day, date} andmed on muutunud, kuid andmeladu ei võta vastu varasemaid andmeid kui {oldest, date}: küsige Eleringilt, kuidas neid seal parandada',
  'datahub.connectionFailed': 'ühendus andmelaoga ebaõnnestus',
  'datahub.credentialsMissing': 'tehnilise kasutaja tunnus ja parool puuduvad: sisestage need uuesti',
  'datahub.credentialsNotTried':
    'tunnust ja parooli ei saa praegu proovida, sest {reason}: proovige hiljem uuesti',
  'datahub.credentialsRefused':
    'andmeladu ei võta seda tunnust ja parooli vastu: kontrollige neid ja sisestage uuesti',
  'datahub.credentialsRequired':
    'andmevahetuse sisselülitamiseks sisestage tehnilise kasutaja tunnus ja parool',
  'datahub.feedOff': 'andmevahetus andmelaoga on välja lülitatud: haldur saab selle sisse lülitada',
  'datahub.firstDayTooOld':
    'ei saa olla varasem kui {oldest, date}, sest andmeladu võtab vastu ainult viimase kaheteistkümne kuu andmeid',
  'datahub.fullNameNeeded': 'andmeladu vajab inimese ees- ja perekonnanime: täiendage kliendi nime',
  'datahub.messageLost': 'andmeladu sai selle kätte, kuid kaotas seejärel ära',
  'datahub.messageNeverProcessed': 'andmeladu ei lõpetanud selle töötlemist',
  'datahub.messageUnknown': 'sõnumit {id} ei ole olemas',
  'datahub.noAddress': 'selles teenuses ei ole andmelao aadressi seadistatud: pöörduge teenuse käitaja poole',
  'datahub.noGasConversion':
    'tüüptingimustes ei ole kirjas, kuidas gaasi kogus leppetingimustele teisendada: laske see tingimuste pakki lisada',
  'datahub.noGasQuality':
    'gaasi kvaliteeti ei ole kirjas ({month, date, month} ega varasemad kuud), seega ei saa kilovatt-tunde arvutada: sisestage gaasi kvaliteet',
  'datahub.notAMessageId': 'valige sõnum loendist',
  'datahub.notAnEic': 'ei ole kehtiv EIC: kontrollige selle 16 märki või jätke väli tühjaks',
  'datahub.notConfirmed': 'andmeladu ei kinnitanud, et võttis selle vastu',
  'datahub.notForSandbox': 'proovikeskkonda ei saa päris andmelaoga ühendada',
  'datahub.nothingToResend': 'valige kas üksikud sõnumid või kõik tagasi lükatud sõnumid',
  'datahub.placeUnknown':
    'andmeladu vajab asula {city} maakonda ja omavalitsust: lisage need andmelao seadetes',
  'datahub.refusedWithoutReason': 'andmeladu lükkas selle tagasi ega öelnud põhjust',
  'datahub.signInFailed': 'andmelattu sisselogimine ebaõnnestus (olekukood {status})',
  'datahub.timedOut': 'andmeladu ei vastanud õigel ajal',
  'datahub.tokenRefused':
    'andmeladu laseb sisse logida, kuid keelab seejärel juurdepääsu: paluge Eleringil tehnilist kasutajat kontrollida',
  'datahub.tooManyPlaces': 'sisestage kuni {most, number} asulat',
};
