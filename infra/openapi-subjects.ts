/** The document's tags, in the order of the reference page, each with the first segments of its paths. */
const SUBJECTS = {
  Service: { description: 'Health and schemas', paths: /^(health|openapi|pack\.schema|reference|docs)/ },
  Tenant: {
    description: 'The operator, its keys, its clock and its jobs',
    paths: /^($|clock|api-keys|jobs)/,
  },
  People: { description: 'Users, signing in, and who changed what', paths: /^(users|session|audit-log)/ },
  Packs: { description: 'Terms and prices, in versions', paths: /^(pack-versions|what-ifs|terms)/ },
  Customers: { description: 'Customers and their details', paths: /^customers/ },
  'Metering points': { description: 'Points and buildings', paths: /^(metering-points|buildings)/ },
  Contracts: { description: 'Network contracts, from signing to their end', paths: /^contracts/ },
  'Moving in': { description: 'Taking over records from another system', paths: /^moving-in/ },
  'Meter data': { description: 'Intervals and readings', paths: /^(meter-data|gas-quality|data-checks)/ },
  Outages: {
    description: 'Outages, quality of service, and the reductions for them',
    paths: /^(outage|yearly-limits|voltage-breaches|reductions|service-requests)/,
  },
  Prices: { description: 'Exchange prices and general service', paths: /^(spot-price|general-service)/ },
  Invoices: {
    description: 'Billing runs, invoices and charges',
    paths: /^(billing-runs|invoices|charges|unlawful-uses)/,
  },
  Payments: {
    description: 'Accounts, payments and refunds',
    paths: /^(payments|bank-statements|refund|write-offs|deposits|ledger)/,
  },
  Debt: {
    description: 'Complaints, instalments and disconnection',
    paths: /^(complaints|disconnections|breach-notices|debt-referrals)/,
  },
  Notifications: {
    description: 'Mail, paper and alerts',
    paths: /^(notifications|announcements|alerts|templates|print)/,
  },
  Sellers: { description: 'Sellers and what they supply', paths: /^(sellers|supplies|connection-requests)/ },
  Webhooks: { description: "A seller's endpoint, and its feed of events", paths: undefined },
  Datahub: { description: "Messages to and from Elering's Estfeed Datahub", paths: /^datahub/ },
  'Self-service': { description: "A signed-in customer's own things", paths: /^me($|\/)/ },
  Regulator: { description: 'Read-only reports', paths: /^(regulator|report-reads|point-pseudonyms)/ },
};

/** Routes whose subject is not that of their first segment. */
const NESTED: [RegExp, keyof typeof SUBJECTS][] = [
  [/^sellers\/.*\/(webhook|events)/, 'Webhooks'],
  [/^metering-points\/.*\/(usage|readings|meter-changes|meter-faults)/, 'Meter data'],
  [/^customers\/.*\/old-corrections/, 'Invoices'],
  [/^customers\/.*\/(account|statement)/, 'Payments'],
  [/^(customers|contracts)\/.*\/(instalment|disconnection|reconnection|hardship|heating)/, 'Debt'],
];

/** A path of no listed subject is filed under its own first segment. */
export function subjectOf(fullPath: string): string {
  const path = fullPath.replace(/^(\/v1\/tenants\/\{tenant\}|\/v1)?\/?/, '');
  return (
    NESTED.find(([pattern]) => pattern.test(path))?.[1] ??
    Object.entries(SUBJECTS).find(([, { paths }]) => paths?.test(path))?.[0] ??
    path.charAt(0).toUpperCase() + path.split('/')[0]!.slice(1).replaceAll('-', ' ')
  );
}

export function tagsOf(used: readonly string[]): { name: string; description?: string }[] {
  const listed = Object.entries(SUBJECTS).map(([name, { description }]) => ({ name, description }));
  const others = [...new Set(used)].filter((name) => !(name in SUBJECTS));
  return [...listed.filter(({ name }) => used.includes(name)), ...others.map((name) => ({ name }))];
}
