import { ActionIcon, Menu, Text } from '@mantine/core';
import { CircleUser, LogOut } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { Outlet, ScrollRestoration, useLocation } from 'react-router';
import { call, tenant } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { SandboxClock } from '../operator/sandbox-clock.tsx';
import { Search } from '../operator/search/search.tsx';
import { t } from '../words/language.ts';
import { ROLE_NAMES } from '../words/roles.ts';
import type { Area } from './area.ts';
import { Frame } from './frame.tsx';
import { ServiceHealth } from './service-health.tsx';

/** A new page load, so that nothing of this user's stays in memory. */
async function signOut() {
  await call('DELETE /session');
  location.assign(`/t/${tenant}`);
}

/** A screen reader starts at the new page's content, as it would after a page load. */
function useFocusOnArrival() {
  const { pathname } = useLocation();
  const last = useRef(pathname);
  useEffect(() => {
    if (last.current !== pathname) document.querySelector('main')?.focus({ preventScroll: true });
    last.current = pathname;
  }, [pathname]);
}

export function SignedIn({ areas }: { areas: Area[] }) {
  const { operator, user } = useSession();
  useFocusOnArrival();
  if (!user) return null;
  const isStaff = user.role === 'admin' || user.role === 'clerk';
  const tools = (
    <>
      {isStaff && <Search />}
      {isStaff && operator.isSandbox && <SandboxClock />}
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon variant="subtle" size="lg" aria-label={user.name}>
            <CircleUser size={22} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label>
            {user.name} · {ROLE_NAMES[user.role]}
          </Menu.Label>
          <Menu.Item leftSection={<LogOut size={16} />} onClick={() => void signOut()}>
            {t('common.signOut')}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </>
  );
  return (
    <Frame name={operator.name} areas={areas} tools={tools}>
      {isStaff && <ServiceHealth />}
      {operator.isSuspended && (
        <Text className="card" role="status" size="sm" fw={600} mb="md">
          {t('common.readOnlyForNow')}
        </Text>
      )}
      <Outlet />
      <ScrollRestoration />
    </Frame>
  );
}
