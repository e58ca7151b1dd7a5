import type { User } from '../../../api/schema.d.ts';
import { ChoiceField } from '../../../kit/form/fields.tsx';
import { t } from '../../../words/language.ts';
import { ROLE_NAMES } from '../../../words/roles.ts';
import { SellerLink, useSellerNames } from '../../sellers/names.tsx';

type Role = User['role'];

const POWERS: Record<Role, string> = {
  clerk: t('settings.clerkPowers'),
  admin: t('settings.adminPowers'),
  seller: t('settings.sellerPowers'),
  regulator: t('settings.regulatorPowers'),
};
const ROLES = Object.fromEntries((Object.keys(POWERS) as Role[]).map((role) => [role, ROLE_NAMES[role]]));

export function RoleFields({ role }: { role: unknown }) {
  const sellers = useSellerNames();
  return (
    <>
      <ChoiceField
        name="role"
        label={t('common.role')}
        description={POWERS[role as Role]}
        choices={ROLES}
        required
      />
      {role === 'seller' && (
        <ChoiceField
          name="sellerEic"
          label={t('settings.whichSeller')}
          description={t('settings.newOneAddedSellers')}
          choices={sellers}
          required
        />
      )}
    </>
  );
}

export function RoleName({ role, sellerEic }: { role: Role; sellerEic?: string }) {
  if (!sellerEic) return ROLE_NAMES[role];
  return (
    <span>
      {ROLE_NAMES[role]}: <SellerLink eic={sellerEic} />
    </span>
  );
}
