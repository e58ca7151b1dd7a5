import * as z from 'zod';
import { requiredRule, termsOn } from '../../../domain/terms/rates.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { month } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { putFile } from '../../platform/files.ts';
import { sha256 } from '../../platform/hash.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { put } from '../../platform/table/collection.ts';
import { findCertificate } from './find.ts';
import { certificateFileName, certificates } from './items.ts';

const common = { path: '/gas-quality/{month}/certificate', params: z.object({ month }) } as const;

export const certificateRoutes = [
  route({
    ...common,
    method: 'PUT',
    summary: "Keep the PDF that certifies a month's gas quality, for the customers who ask for it",
    callers: STAFF,
    takesFile: true,
    async handle(scope, { params, file }) {
      requiredRule(termsOn(scope.pack, scope.today), 'gasCertificate');
      if (!Buffer.from(file.subarray(0, 1024)).includes('%PDF-'))
        throw invalidField('body', say('gas.certificateNotPdf'));
      const certificate = { sizeBytes: file.length, sha256: sha256(file) };
      await putFile(scope, certificateFileName(params.month, certificate), file);
      await scope.table.commit([put(certificates.key(params.month), certificate)]);
    },
  }),
  route({
    ...common,
    method: 'GET',
    summary: "Download a month's certificate of gas quality",
    callers: STAFF,
    response: 'application/pdf',
    tagged: (_, { table }, params) => table.find(certificates.key(params.month)),
    handle: async (scope, { params }) =>
      found(await findCertificate(scope, params.month), say('gas.noCertificate', { month: params.month })),
  }),
];
