import type { MeteringPoint } from '../../api/schema.d.ts';
import { quantityText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

export const KINDS = {
  person: t('Eraisik', 'Person'),
  company: t('Ettevõte', 'Company'),
  association: t('Korteriühistu', 'Apartment association'),
};

export const DELIVERIES = {
  mail: t('E-postiga', 'By email'),
  paper: t('Paberil', 'On paper'),
  'e-invoice': t('E-arvena', 'As an e-invoice'),
  ubl: t('Peppoli e-arvena', 'As a Peppol e-invoice'),
};

export const LANGUAGES = { et: t('Eesti', 'Estonian'), en: t('Inglise', 'English') };

export const COMMODITIES = { electricity: t('Elekter', 'Electricity'), gas: t('Gaas', 'Gas') };

export const METERINGS = {
  interval: t('Kaugloetav', 'Read remotely'),
  register: t('Kohtloetav', 'Read on site'),
  none: t('Arvestita', 'No meter'),
};

export const COMPENSATIONS = {
  none: t('Puudub', 'None'),
  temperature: t('Temperatuur', 'Temperature'),
  full: t('Temperatuur ja rõhk', 'Temperature and pressure'),
};

export const SHARINGS = {
  equal: t('Võrdselt', 'Equally'),
  'by-fuse': t('Kaitsmete järgi', 'By their fuses'),
};

export const ENDINGS = {
  notice: t('Kliendi ülesütlemine', "The customer's notice"),
  agreement: t('Poolte kokkulepe', 'By agreement'),
  operator: t('Võrguettevõtja ülesütlemine', "The operator's notice"),
  'non-renewal': t('Pikendamisest loobumine', 'Not renewed'),
  withdrawal: t('Taganemine', 'Withdrawal'),
  move: t('Kolimine', 'A move'),
  succession: t('Üleminek pärijale', 'Passed to an heir'),
  'no-heir': t('Pärijat ei leitud', 'No heir was found'),
};

export const BACK_TO_CUSTOMERS = { to: '/customers', label: t('Kliendid', 'Customers') };

export const unitOf = ({ commodity }: Pick<MeteringPoint, 'commodity'>) =>
  commodity === 'gas' ? 'm³' : 'kWh';

export const fuseText = ({ fuseA, phases = 3 }: MeteringPoint) =>
  fuseA === undefined ? undefined : `${phases}×${quantityText(fuseA, 'A')}`;
