import { Group, NativeSelect } from '@mantine/core';
import { useList } from '../../../api/queries.ts';
import { useInAddress } from '../../../kit/choice-bar.tsx';
import { Section } from '../../../kit/page.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { t } from '../../../words/language.ts';
import { KIND_NAMES } from './kinds.ts';
import { TemplateEditor } from './template-editor.tsx';

const LANGUAGES = [
  { value: 'et', label: t('common.estonian') },
  { value: 'en', label: t('common.english') },
];
const MARKS = {
  standard: '',
  overridden: t('settings.templates.changed'),
  outdated: t('settings.outdated'),
};

export function Templates() {
  const [kind, setKind] = useInAddress<string>('kind', 'invoice');
  const [language, setLanguage] = useInAddress<string>('in', 'et', ['et', 'en']);
  return (
    <Section title={t('settings.mailTemplates')} lead={t('settings.eachCustomerMailedLanguage')}>
      <Loaded query={useList('GET /templates', {})}>
        {(all) => {
          const offered = all.filter((one) => one.language === language);
          const chosen = offered.find((one) => one.kind === kind) ?? offered[0]!;
          const kinds = offered.map((one) => ({
            value: one.kind,
            label: (KIND_NAMES[one.kind] ?? one.subject) + MARKS[one.status],
          }));
          return (
            <>
              <Group gap="sm">
                <NativeSelect
                  label={t('settings.mail')}
                  data={kinds}
                  value={chosen.kind}
                  onChange={({ target }) => setKind(target.value)}
                />
                <NativeSelect
                  label={t('common.language')}
                  data={LANGUAGES}
                  value={language}
                  onChange={({ target }) => setLanguage(target.value)}
                />
              </Group>
              <TemplateEditor key={`${chosen.kind} ${language} ${chosen.status}`} template={chosen} />
            </>
          );
        }}
      </Loaded>
    </Section>
  );
}
