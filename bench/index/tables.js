// Each section's figures as Markdown.

export const round = (value, digits = 3) =>
  Number(value.toPrecision(digits)).toLocaleString('en', { maximumFractionDigits: 6 });
export const duration = (ms) =>
  ms < 1 ? `${round(ms * 1000, 2)} µs` : ms < 1000 ? `${round(ms)} ms` : `${round(ms / 1000)} s`;
export const megabytes = (bytes) => `${round(bytes / 1e6)} MB`;
const times = (a, b) => `${round(a / b)}×`;
const percent = (share) => `${(share * 100).toFixed(1)}%`;

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** `names` has the heading of each figure. */
function againstRelease(commit, names, { today, release }) {
  return table(
    ['', 'Today', commit, 'Ratio'],
    Object.entries(names).map(([key, name]) => [
      name,
      duration(today[key]),
      duration(release[key]),
      times(today[key], release[key]),
    ]),
  );
}

function contenders(first, results) {
  return table(
    [first, 'Build', 'Memory', 'Median query', 'Mean', 'p99'],
    Object.entries(results).map(([name, { buildMs, bytes, medianMs, meanMs, p99Ms }]) => [
      name,
      duration(buildMs),
      megabytes(bytes),
      duration(medianMs),
      duration(meanMs),
      duration(p99Ms),
    ]),
  );
}

export const TABLES = {
  peers(results, { textBytes }) {
    const { incipit, scan, FlexSearch, 'sorted array': sorted } = results;
    const hard = Object.entries(incipit.hardMs).map(([query, ms]) => [
      query,
      duration(ms),
      times(scan.hardMs[query] ?? scan.hardMs.s, ms),
    ]);
    return [
      contenders('', results),
      table(
        ['Ratio', 'Measured'],
        [
          ["Build time, of the sorted array's", times(incipit.buildMs, sorted.buildMs)],
          ['Build, faster than FlexSearch', times(FlexSearch.buildMs, incipit.buildMs)],
          ["Memory, of the text's bytes", times(incipit.bytes, textBytes)],
          ['Mean query, faster than the scan', times(scan.meanMs, incipit.meanMs)],
          ['p99, faster than FlexSearch', times(FlexSearch.p99Ms, incipit.p99Ms)],
        ],
      ),
      table(['Hard query', 'Time', 'Faster than the scan'], hard),
    ];
  },

  small: (results) => [
    table(
      ['List', 'First build', 'Sorted array', 'Ratio', 'A later build', 'Sorted array', 'Ratio'],
      Object.entries(results).map(([list, { incipit, 'sorted array': sorted }]) => [
        list,
        ...['firstMs', 'laterMs'].flatMap((key) => [
          duration(incipit[key]),
          duration(sorted[key]),
          times(incipit[key], sorted[key]),
        ]),
      ]),
    ),
  ],

  filters: (results) => [
    table(
      [
        '',
        "A column's first value",
        'Another value',
        'One letter',
        'The same again',
        'With no filter',
        'Ratio',
      ],
      Object.entries(results).map(([list, figures]) => [
        list,
        ...Object.values(figures).map(duration),
        times(figures.letterMs, figures.unfilteredMs),
      ]),
    ),
  ],

  typos: (results) => [
    table(
      ['Queries', 'Incipit', 'Peer', 'Its time', 'Faster by'],
      Object.entries(results).map(([queries, { peer, ours, theirs }]) => [
        queries,
        duration(ours),
        peer,
        duration(theirs),
        times(theirs, ours),
      ]),
    ),
  ],

  recall: (results) => [
    table(
      ['First, and in the top five', ...Object.keys(Object.values(results)[0])],
      Object.entries(results).map(([set, all]) => [
        set,
        ...Object.values(all).map(({ first, topFive }) => `${percent(first)}, ${percent(topFive)}`),
      ]),
    ),
  ],

  first: (results) => [
    table(
      ['', ...Object.keys(results)],
      Object.keys(results.Incipit).map((measure) => [
        measure,
        ...Object.values(results).map(({ [measure]: share }) =>
          typeof share === 'number'
            ? percent(share)
            : `${percent(share.first)}, ${percent(share.topFive)}`,
        ),
      ]),
    ),
  ],

  http: (results) => [
    table(
      ['', 'Time to index', 'Resident memory', 'Median request', 'p99'],
      Object.entries(results).map(([name, { indexMs, bytes, medianMs, p99Ms }]) => [
        name,
        duration(indexMs),
        megabytes(bytes),
        duration(medianMs),
        duration(p99Ms),
      ]),
    ),
    ...(results.Meilisearch
      ? [
          `By its own count, Meilisearch searches for ${duration(results.Meilisearch.ownMeanMs)} on average.`,
        ]
      : []),
  ],

  short: (results) => [
    table(
      ['Names', 'Rows added, median', 'p90'],
      Object.entries(results).map(([size, { median, p90 }]) => [round(Number(size)), median, p90]),
    ),
  ],

  worst: (results) => [
    table(
      ['List', 'Slowest query', 'Time', 'In plain scans'],
      Object.entries(results).map(([list, { query, ms, scanMs }]) => [
        list,
        `\`${query.length > 32 ? `${query.slice(0, 30)}…` : query}\``,
        duration(ms),
        round(ms / scanMs, 2),
      ]),
    ),
  ],

  saved: ({ build, load, putOff, trie, binarySearch }) => [
    table(
      ['Saved size', 'Put off by the build', 'Build', 'Load and first query', 'Faster by'],
      [
        [
          megabytes(load.bytes),
          duration(putOff.ms),
          duration(build.buildMs),
          duration(load.loadMs),
          times(build.buildMs, load.loadMs),
        ],
      ],
    ),
    table(
      ['Mean of', 'With the trie', 'Binary search alone', 'Gain'],
      Object.keys(trie).map((kind) => [
        kind,
        duration(trie[kind]),
        duration(binarySearch[kind]),
        times(binarySearch[kind], trie[kind]),
      ]),
    ),
  ],

  changes: ({ buildMs, changeAndQueryMs, slowestMs, beforeMs, afterMs }) => [
    table(
      ['A million records', 'Time', 'Ratio'],
      [
        ['Build', duration(buildMs), ''],
        [
          'One change and one query, mean',
          duration(changeAndQueryMs),
          `1/${round(buildMs / changeAndQueryMs)} of a build`,
        ],
        ['The slowest of them', duration(slowestMs), ''],
        ['Mean query before', duration(beforeMs), ''],
        ['Mean query after 100,000 changes', duration(afterMs), times(afterMs, beforeMs)],
      ],
    ),
  ],

  ranking: ({ keystrokes, typos, ranks }) => [
    table(
      ['People type', 'Keys to the top five', 'Never there'],
      Object.entries(keystrokes).map(([typed, { keys, missed }]) => [
        typed,
        keys.toFixed(2),
        percent(missed),
      ]),
    ),
    `With one typo, ${percent(typos.inTopFive)} of ${typos.places} large places are in the top five. ` +
      `New York City is row ${ranks.york} for "york", Los Angeles row ${ranks.angeles} for "angeles".`,
  ],

  personal: (results) => [
    table(
      [
        'Simulated',
        'Keys to the first row',
        'Ratio',
        'Mean query',
        'Ratio',
        'Slowest letter',
        'First use',
      ],
      Object.entries(results).map(([name, { keys, meanMs, slowestLetterMs, firstUseMs }]) => [
        name,
        keys.toFixed(2),
        times(keys, results.Neither.keys),
        duration(meanMs),
        times(meanMs, results.Neither.meanMs),
        duration(slowestLetterMs),
        duration(firstUseMs),
      ]),
    ),
  ],

  text: (results) => [
    againstRelease(
      'c1ec555',
      { meanMs: 'Mean query', p99Ms: 'p99', toBytesMs: '`toBytes`' },
      results,
    ),
  ],

  columns(results) {
    const names = Object.fromEntries(Object.keys(results.today).map((name) => [name, name]));
    return [againstRelease('1e8794d', names, results)];
  },

  costliest: ({ buildMs, medianMs, costliest }) => [
    table(
      ['Request', 'Longest hold', 'Of a build', 'Asked again'],
      costliest.map(({ request, ms, againMs }) => [
        request,
        duration(ms),
        times(ms, buildMs),
        duration(againMs),
      ]),
    ),
    `The build took ${duration(buildMs)}, and the median hold ${duration(medianMs)}.`,
  ],

  scale(results) {
    const [one, ten] = [results['1×'], results['10×']];
    const growth = ['buildMs', 'bytes', 'medianMs', 'meanMs', 'p99Ms'].map((key) =>
      times(ten[key], one[key]),
    );
    return [`${contenders('Names', results)}\n| 10× over 1× | ${growth.join(' | ')} |`];
  },
};
