export default {
  'apiKey.cannotManageKeys': 'API võtmega ei saa võtmeid hallata: logige sisse müüja kasutajana',
  'apiKey.notInUse': 'kehtivat API võtit {id} ei ole',
  'apiKey.sellerForRole': 'valige müüja rolli jaoks müüja, teiste rollide puhul jätke see tühjaks',
  'apiKey.tooMany': 'müüjal võib olla kasutusel kuni {most} võtit: tühistage enne mõni neist',
  'apiKey.unknown': 'API võtit {id} ei ole',
  'clock.notASandbox': 'kella saab keerata ainult proovikeskkonnas',
  'clock.onlyForward': 'kella saab keerata ainult edasi ja praegu näitab see {now, time}',
  'tenant.badId':
    'kasutage 2 kuni 63 märki: täppideta väiketähti, numbreid, side- või alakriipse, ning alustage tähe või numbriga',
  'tenant.idTaken': 'võrguettevõtja {id} on juba olemas: valige teine tunnus',
  'tenant.packFixed': 'seda ei saa muuta, sest lepingute aluseks on "{pack}"',
  'tenant.restoreUnfinished':
    'selle võrguettevõtja andmete taastamine varukoopiast on pooleli: oodake selle lõppu või käivitage see uuesti',
  'tenant.staysReal':
    'see on päris keskkond ja seda ei saa proovikeskkonnaks muuta: lisage uus võrguettevõtja',
  'tenant.staysSandbox':
    'see on proovikeskkond ja seda ei saa päris keskkonnaks muuta: lisage uus võrguettevõtja',
  'tenant.suspended': 'võrguettevõtja keskkond on peatatud: andmeid saab vaadata, kuid mitte muuta',
};
