import { Group, NativeSelect } from '@mantine/core';
import { useList } from '../../../api/queries.ts';
import { useInAddress } from '../../../kit/choice-bar.tsx';
import { Section } from '../../../kit/page.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { LANGUAGE_NAMES } from '../../../words/format.ts';
import { LANGUAGES, t } from '../../../words/language.ts';
import { KIND_NAMES } from './kinds.ts';
import { TemplateEditor } from './template-editor.tsx';

const CHOICES = LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }));

export function Templates() {
  const [kind, setKind] = useInAddress<string>('kind', 'invoice');
  const [language, setLanguage] = useInAddress<string>('in', LANGUAGES[0]!, LANGUAGES);
  return (
    <Section title={t('settings.mailTemplates')} lead={t('settings.eachCustomerMailedLanguage')}>
      <Loaded query={useList('GET /templates', {})}>
        {(all) => {
          const offered = all.filter((one) => one.language === language);
          const chosen = offered.find((one) => one.kind === kind) ?? offered[0]!;
          const kinds = offered.map(({ kind: value, subject, status }) => {
            const name = KIND_NAMES[value] ?? subject;
            return {
              value,
              label: status === 'standard' ? name : t(`settings.template.${status}`, { name }),
            };
          });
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
                  data={CHOICES}
                  value={language}
                  onChange={({ target }) => setLanguage(target.value)}
                />
              </Group>
              <TemplateEditor key={`${chosen.kind} ${language}`} template={chosen} />
            </>
          );
        }}
      </Loaded>
    </Section>
  );
}
