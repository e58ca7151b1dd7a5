/** What is no fault of the request. */
export const SERVICE: Record<string, string> = {
  "the server's disk is full, so nothing was changed: send it again later":
    'serveri ketas on täis, seega midagi ei muudetud: proovige hiljem uuesti',
  "the server's disk has failed a write, so nothing was changed: send it again later":
    'serveri kettale kirjutamine ebaõnnestus, seega midagi ei muudetud: proovige hiljem uuesti',
  'the request took too long': 'päring võttis liiga kaua aega',
  "the request's id is {}": 'päringu tunnus on {1}',
  'the request with this Idempotency-Key was carried out, {}':
    'see on juba tehtud, vähemalt osaliselt: laadige leht uuesti ja vaadake, mis muutus',
};
