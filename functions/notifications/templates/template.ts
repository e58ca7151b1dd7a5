import type { Template } from '../../../domain/formats/delivery/template.ts';
import type { Language } from '../../../domain/values/messages/languages.ts';

/** By the kind of notice. */
export type Templates = Record<string, Record<Language, Template>>;
