/** The largest instance that is laid out as a table of items and agents. */
export const tableLimits = { agents: 24, items: 40 };
