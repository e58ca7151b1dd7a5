import { useGet } from '../../api/queries.ts';
import { ChoiceField } from '../../kit/form/fields.tsx';
import { To } from '../../kit/page.tsx';
import { t } from '../../words/language.ts';

/** A country has some dozens of sellers, so one page has them all. */
export const useSellers = () => useGet('GET /sellers', { query: { limit: 1000 } });

/** Each seller's name, by its EIC. */
export const useSellerNames = (): Record<string, string> =>
  Object.fromEntries(useSellers().data?.items.map(({ eic, name }) => [eic, name]) ?? []);

export function SellerLink({ eic }: { eic: string }) {
  const name = useSellerNames()[eic];
  return name ? <To path={`/sellers/${eic}`}>{name}</To> : eic;
}

export function SellerField({ name }: { name: string }) {
  return <ChoiceField name={name} label={t('common.seller')} choices={useSellerNames()} required />;
}
