import { Button, Menu } from '@mantine/core';
import { languageName } from '../words/format.ts';
import { LANGUAGES, language, switchLanguage, t } from '../words/language.ts';

/** Each language is named in itself, so that someone who cannot read the page still finds their own. */
export function LanguageMenu() {
  const short = language.toUpperCase();
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="subtle" size="compact-sm" aria-label={`${short}, ${t('common.language')}`}>
          {short}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {LANGUAGES.map((one) => (
          <Menu.Item key={one} lang={one} aria-current={one === language} onClick={() => switchLanguage(one)}>
            {languageName(one, one)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
