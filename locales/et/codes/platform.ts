export default {
  'body.tooLarge': 'saadetis on liiga suur: fail võib olla kuni 4 MB ja JSON kuni 1 MB',
  'idempotency.answerTooLarge':
    'see on juba tehtud, kuid vastus oli säilitamiseks liiga suur: laadige leht uuesti',
  'idempotency.stillRunning': 'sama päring on veel töös',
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
};
