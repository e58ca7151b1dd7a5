import type { Templates } from './template.ts';

/** Each has the values `address` and `eic`, besides its own. */
export const contractTemplates: Templates = {
  'package-changed': {
    et: {
      subject: 'uus võrgupakett alates {firstDay}',
      paragraphs: [
        'Teie soovil on tarbimiskoha {address} (EIC {eic}) võrgupakett alates {firstDay} {package}.',
        'Paketi vahetamise tasu: {fee}.',
      ],
    },
    en: {
      subject: 'a new network package from {firstDay}',
      paragraphs: [
        'As you asked, the network package at {address} (EIC {eic}) is {package} from {firstDay}.',
        'The fee for the change: {fee}.',
      ],
    },
  },
  'package-forced': {
    et: {
      subject: 'teie võrgupakett muutub alates {firstDay}',
      paragraphs: [
        'Senine võrgupakett ei sobi enam tarbimiskohale {address} (EIC {eic}). Alates {firstDay} on pakett {package}.',
        'See vahetus on tasuta. Kui eelistate mõnda teist paketti, andke meile teada.',
      ],
    },
    en: {
      subject: 'your network package changes on {firstDay}',
      paragraphs: [
        'The present network package no longer fits {address} (EIC {eic}). From {firstDay} the package is {package}.',
        'This change is free. If you would rather have another package, let us know.',
      ],
    },
  },
  'contract-ending': {
    et: {
      subject: 'võrguleping lõpeb {lastDay}',
      paragraphs: [
        'Tarbimiskoha {address} (EIC {eic}) võrgulepingu viimane päev on {lastDay}.',
        'Kui arvesti ei ole kaugloetav, teatage meile selle päeva lõppnäit. Seejärel saadame lõpparve.',
      ],
    },
    en: {
      subject: 'your network contract ends on {lastDay}',
      paragraphs: [
        'The last day of the network contract for {address} (EIC {eic}) is {lastDay}.',
        'If the meter is not read remotely, send us its reading at the end of that day. The final invoice follows.',
      ],
    },
  },
  'contract-continues': {
    et: {
      subject: 'võrguleping jätkub',
      paragraphs: [
        'Tarbimiskoha {address} (EIC {eic}) võrgulepingu lõpetamine on tagasi võetud. Leping jätkub seniste tingimustega.',
      ],
    },
    en: {
      subject: 'your network contract goes on',
      paragraphs: [
        'The ending of the network contract for {address} (EIC {eic}) has been taken back. It goes on with the same terms.',
      ],
    },
  },
  'remote-reading': {
    et: {
      subject: 'teie arvesti on alates {firstDay} kaugloetav',
      paragraphs: [
        'Tarbimiskoha {address} (EIC {eic}) arvestit loeme alates {firstDay} kaugelt. Sellest päevast ei pea te näitu teatama.',
        'Võrguleping muutub samast päevast. Eraldi kokkulepet ei ole vaja ({clause}).',
      ],
    },
    en: {
      subject: 'your meter is read remotely from {firstDay}',
      paragraphs: [
        'From {firstDay} we read the meter at {address} (EIC {eic}) remotely. From that day you need send no readings.',
        'The network contract changes on the same day. No separate agreement is needed ({clause}).',
      ],
    },
  },
  'read-by-hand': {
    et: {
      subject: 'palun teatage taas arvesti näitu',
      paragraphs: [
        'Tarbimiskoha {address} (EIC {eic}) arvestit me siiski kaugelt ei loe. Palun teatage iga kuu lõpus selle näit.',
      ],
    },
    en: {
      subject: 'please send your meter readings again',
      paragraphs: [
        'We will not be reading the meter at {address} (EIC {eic}) remotely after all. Please send its reading at the end of each month.',
      ],
    },
  },
  'contract-withdrawn': {
    et: {
      subject: 'olete võrgulepingust taganenud',
      paragraphs: [
        'Kinnitame, et taganesite {day} tarbimiskoha {address} (EIC {eic}) võrgulepingust.',
        'Tasuda tuleb ainult juba kasutatud teenuse eest.',
      ],
    },
    en: {
      subject: 'you have withdrawn from the network contract',
      paragraphs: [
        'We confirm that on {day} you withdrew from the network contract for {address} (EIC {eic}).',
        'You pay only for the service that you have already used.',
      ],
    },
  },
  'contract-inherited': {
    et: {
      subject: 'võrguleping on teile üle läinud',
      paragraphs: [
        'Tarbimiskoha {address} (EIC {eic}) võrguleping on alates {firstDay} teile kui pärijale üle läinud.',
        'Leping jätkub seniste tingimustega. Kui soovite seda muuta või lõpetada, andke meile teada.',
      ],
    },
    en: {
      subject: 'a network contract has passed to you',
      paragraphs: [
        'From {firstDay}, the network contract for {address} (EIC {eic}) has passed to you as the heir.',
        'It goes on with the same terms. If you wish to change or end it, let us know.',
      ],
    },
  },
  'reading-due': {
    et: {
      subject: 'palun teatage arvesti näit',
      paragraphs: [
        'Palun teatage tarbimiskoha {address} (EIC {eic}) arvesti näit {day} lõpu seisuga hiljemalt {dueOn}.',
        'Näidu puudumisel koostame arve prognoosi alusel ja parandame selle, kui näit saabub.',
      ],
    },
    en: {
      subject: 'please send your meter reading',
      paragraphs: [
        'Please send the reading of the meter at {address} (EIC {eic}), as it stood at the end of {day}, by {dueOn}.',
        'Without it we bill an estimate, and put that right once a reading arrives.',
      ],
    },
  },
};
