export default {
  'eInvoice.basis': 'Alus',
  'eInvoice.cancels': 'Tühistab arve {number}.',
  'eInvoice.credited': 'Tasuda ei ole vaja. Summa jääb teie kontole ettemaksuks.',
  'eInvoice.earlierDebt': 'Varasem võlg, mis ei sisaldu selles arves: {debt, number, euros}.',
  'eInvoice.estimated': 'Osa tarbimisest on prognoositud.',
  'eInvoice.joint': 'Ühisarve, klient {name}.',
  'eInvoice.month': 'kuu',
  'eInvoice.piece': 'tk',
  'eInvoice.rounding': 'Ümardus',
  'eInvoice.saleParts':
    'Käibemaksuta: elekter {energy, number, euros}, võrgutasud {network, number, euros}, riiklikud tasud ja aktsiis {stateFees, number, euros}',
  'eInvoice.untaxed': 'Ei ole käibemaksuga maksustatav',
};
