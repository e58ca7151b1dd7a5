export default {
  'alert.jobFailing':
    'Taustatöö „{title}“ ebaõnnestub korduvalt. Seda proovitakse uuesti; viga on näha seadetes.',
  'auth.noCsrfToken': 'leht on aegunud: laadige see uuesti',
  'auth.noToken': 'logige sisse või saatke võti päises Authorization: Bearer <token>',
  'auth.notPlatformToken': 'selleks on vaja platvormi pääsuvõtit',
  'auth.otherSeller': 'see võti kuulub teisele müüjale',
  'auth.otherTenant': 'see võti kuulub teisele võrguettevõtjale',
  'auth.roleTooLow': 'teie roll on {role}, kuid seda saab teha: {allowed}',
  'auth.sessionEnded': 'seanss on lõppenud: logige uuesti sisse',
  'auth.tokenRevoked': 'võti on tühistatud',
  'auth.tokenUnknown': 'sellist võtit ei ole',
  'auth.wrongKindOfToken': 'selle võtmega seda teha ei saa; seda saab teha: {allowed}',
  'body.fileNotUtf8': 'fail ei ole UTF-8 kodeeringus: saatke see tüübiga application/octet-stream',
  'body.fileTooLarge': 'fail võib olla kuni 4 MB',
  'body.jsonSyntax': '"{cause}"',
  'body.jsonTooLarge': 'JSON võib olla kuni {megabytes} MB',
  'body.multipart': 'saatke fail ise päringu sisuna, mitte vormi osana',
  'body.notAnObject': 'päringu sisu peab olema JSON-objekt',
  'body.notJson': 'päringu sisu ei ole korrektne JSON: {cause}',
  'body.notUtf8': 'see ei ole UTF-8 kodeeringus',
  'body.tooLarge': 'saadetis on liiga suur: fail võib olla kuni 4 MB ja JSON kuni 1 MB',
  'health.dataLost':
    'andmetes leiti kahjustus ja salvestatud muudatusi võib olla kaduma läinud: täpsemalt on kirjas andmekausta failis {file}',
  'health.diskFull':
    'serveri ketas on täis: vaba on {free, number} MB ja alla {floor, number} MB juures muudatusi vastu ei võeta',
  'health.diskLow':
    'serveri ketas on peaaegu täis: vaba on {free, number} MB ja alla {floor, number} MB juures muudatusi vastu ei võeta',
  'health.folderUnwritable':
    'kausta "{folder}" ei saa kirjutada, sest {cause}: sinna minev jääb seniks ootele',
  'health.storeUnwritable': 'kausta "{folder}" ei saa kirjutada, sest {cause}: seni muudatusi vastu ei võeta',
  'idempotency.answerLost':
    'see on juba tehtud, vähemalt osaliselt: laadige leht uuesti ja vaadake, mis muutus',
  'idempotency.answerTooLarge':
    'see on juba tehtud, kuid vastus oli säilitamiseks liiga suur: laadige leht uuesti',
  'idempotency.badKey': 'peab olema 1–255 märki pikk',
  'idempotency.keyReused': 'seda on kasutatud teise päringu jaoks',
  'idempotency.stillRunning': 'sama päring on veel töös',
  'job.failed': 'tehniline tõrge: kui see püsib, edastage teenuse pakkujale see tekst: "{cause}"',
  'json.tooDeep': 'JSON-is on rohkem kui {depth} taset',
  'json.tooManyValues': 'JSON-is on rohkem kui {values} väärtust',
  'list.badCursor': 'sellist lehekülge ei ole: avage loend uuesti',
  'rate.tooManyRequests':
    'liiga palju päringuid: lubatud on {burst} korraga ja seejärel {perSecond} sekundis',
  'record.changedMeanwhile':
    'keegi on seda pärast teie avamist muutnud, seega ei salvestatud midagi: vaadake see uuesti üle ja salvestage siis',
  'record.goneMeanwhile': 'see on pärast teie avamist eemaldatud, seega ei salvestatud midagi',
  'record.madeMeanwhile':
    'keegi on selle juba sisestanud, seega ei salvestatud midagi: vaadake see üle ja salvestage siis',
  'record.takesNoTag': 'see toiming ei saa sõltuda kirje versioonist, seega ei tehtud midagi',
  'record.tooLarge':
    'see on ühe kirjena salvestamiseks liiga mahukas (piir on {kilobytes} KB): lühendage seda või jagage see osadeks',
  'route.unknown': 'sellist aadressi ei ole; kõik on kirjas failis /openapi.json',
  'route.wrongMethod': 'see aadress lubab ainult: {allow}',
  'service.answerTooLarge': 'vastus on saatmiseks liiga suur: küsige korraga vähem',
  'service.contended': 'keegi teine muudab samal ajal samu andmeid: proovige uuesti',
  'service.diskFailing': 'serveri kettale kirjutamine ebaõnnestus',
  'service.diskFull': 'serveri ketas on täis',
  'service.failed': 'meie poolel tekkis viga',
  'service.migrating': 'andmeid uuendatakse: proovige mõne minuti pärast uuesti',
  'service.nothingChanged': '{cause}, seega midagi ei muudetud: proovige hiljem uuesti',
  'service.outcomeUnknown':
    '{cause}; tulemus ei ole teada ja muudatus võis siiski salvestuda: {advice}; päringu tunnus on {requestId}',
  'service.readBeforeRepeating':
    'vaadake enne kordamist kirjet või tegevuslogi, sest POST-päringut võib ohutult korrata vaid Idempotency-Key päisega',
  'service.readFailed': '{cause}; päringu tunnus on {requestId}',
  'service.repeatWithKey': 'saatke see sama Idempotency-Key päisega uuesti: seda täidetakse vaid üks kord',
  'service.safeToRepeat': 'vaadake kirjet või saatke see uuesti, sest {method}-päringut võib ohutult korrata',
  'service.timedOut': 'päring võttis liiga kaua aega',
  'service.waitsForRoom': '{cause}, seega teenus ei käivitu: see käivitub, kui ruumi vabaneb',
  'service.webAppNotBuilt': 'veebirakendust ei õnnestunud koostada: {cause}',
  'settle.diskFault': 'osa tööd võib olla tegemata, sest {cause}',
  'settle.keepsFailing': 'osa tööd on tegemata ja ebaõnnestub korduvalt: põhjus on logis',
  'settle.stopping': 'osa tööd võib olla tegemata, sest teenus on seiskumas',
};
