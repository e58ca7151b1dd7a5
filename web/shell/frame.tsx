import { Burger, Drawer, Group } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link, NavLink } from 'react-router';
import logo from '../static/logo.svg';
import { t } from '../words/language.ts';
import type { Area } from './area.ts';
import { LanguageMenu } from './language-menu.tsx';

interface Props {
  name: string;
  areas?: Area[];
  /** At the top, beside the language. */
  tools?: ReactNode;
  children: ReactNode;
}

function Destinations({ areas, onPick }: { areas: Area[]; onPick?: () => void }) {
  return (
    <nav aria-label={t('common.menu')}>
      {areas.map(({ path, label, icon: Icon }) => (
        <NavLink key={path} to={path} className="destination" onClick={onPick}>
          <Icon size={18} />
          {label}
        </NavLink>
      ))}
    </nav>
  );
}

/** What every page has around it. */
export function Frame({ name, areas = [], tools, children }: Props) {
  const [isMenuOpen, menu] = useDisclosure();
  const hasMenu = areas.length > 1;
  return (
    <>
      <header className="top">
        <a className="skip" href="#main">
          {t('common.skipToContent')}
        </a>
        {hasMenu && (
          <Burger
            className="narrow-only"
            size="sm"
            opened={isMenuOpen}
            onClick={menu.toggle}
            aria-label={t('common.menu')}
          />
        )}
        <Link to="/" className="brand">
          <img src={logo} alt="" width={28} height={28} />
          <span>{name}</span>
        </Link>
        <Group gap="xs" wrap="nowrap" justify="end" flex="1 0 auto">
          {tools}
          <LanguageMenu />
        </Group>
      </header>
      <div className="frame">
        {hasMenu && <Destinations areas={areas} />}
        <main id="main" tabIndex={-1}>
          {children}
        </main>
      </div>
      <Drawer opened={isMenuOpen} onClose={menu.close} size={280} title={name}>
        <Destinations areas={areas} onPick={menu.close} />
      </Drawer>
    </>
  );
}
