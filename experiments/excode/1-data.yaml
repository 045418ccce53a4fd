name: excode-data
title: The real networks and their substitutes (Table 1)
about: >
  Haggle is cut into 90 snapshots of equal length. TWITTER and MOBILE run when they
  are in the data folder. Two timed data sets stand in for them, as do generated
  networks whose nodes, edges and appearances were set to the published ones and
  are therefore not judged. Their snapshots are sparser than the originals'.
inputs:
  - &haggle {dataset: haggle, snapshots: 90}
  - &originals {dataset: [excode-twitter-s, excode-twitter-m, excode-twitter-l, excode-mobile-s, excode-mobile-m, excode-mobile-l]}
  - &long {dataset: [collegemsg, email-eu-core-temporal], snapshots: 2000, substitute: TWITTER}
  - &short {dataset: [collegemsg, email-eu-core-temporal], snapshots: 48, substitute: MOBILE}
  - &twitter
    generator: gaussian
    label: twitter-like-s
    substitute: TWITTER-S
    params: {nodes: 767, size: 8, p_out: 0.00198, snapshots: 2000, presence: 0.058, skew: 0.8, flip: 0.004}
  - generator: gaussian
    label: twitter-like-m
    substitute: TWITTER-M
    params: {nodes: 1200, size: 8, p_out: 0.0062, snapshots: 2000, presence: 0.0418, skew: 0.8, flip: 0.004}
  - generator: gaussian
    label: twitter-like-l
    substitute: TWITTER-L
    params: {nodes: 1300, size: 8, p_out: 0.00812, snapshots: 2000, presence: 0.0331, skew: 0.8, flip: 0.004}
  - &mobile
    generator: gaussian
    label: mobile-like-s
    substitute: MOBILE-S
    params: {nodes: 5490, size: 8, p_out: 0.00193, snapshots: 48, presence: 0.075, skew: 0.8, flip: 0.005, weighted: true}
  - generator: gaussian
    label: mobile-like-m
    substitute: MOBILE-M
    params: {nodes: 5594, size: 8, p_out: 0.00428, snapshots: 48, presence: 0.072, skew: 0.8, flip: 0.005, weighted: true}
  - generator: gaussian
    label: mobile-like-l
    substitute: MOBILE-L
    params: {nodes: 5700, size: 8, p_out: 0.00645, snapshots: 48, presence: 0.072, skew: 0.8, flip: 0.005, weighted: true}
algorithms:
  - {name: excode, params: {sigma: 0.9, delta: 4.1, max_size: 40, reuse: false}}
limits: {time: 60s, memory: 4GiB}
profiles:
  quick:
    inputs: [*haggle, *originals, *long, *short, *twitter, *mobile]
outputs:
  - table: networks
    title: 'Table 1: size and activity'
    rows: [input, input.snapshots]
    values:
      - input.nodes
      - title: nodes
        published:
          - {where: input == "haggle", value: 274}
          - {where: 'in(input, "excode-twitter-s", "twitter-like-s")', value: 767}
          - {where: 'in(input, "excode-twitter-m", "twitter-like-m")', value: 1200}
          - {where: 'in(input, "excode-twitter-l", "twitter-like-l")', value: 1300}
          - {where: 'in(input, "excode-mobile-s", "mobile-like-s")', value: 5000}
          - {where: 'in(input, "excode-mobile-m", "mobile-like-m")', value: 5000}
          - {where: 'in(input, "excode-mobile-l", "mobile-like-l")', value: 5000}
      - input.edges
      - title: edges
        published:
          - {where: input == "haggle", value: 2000}
          - {where: 'in(input, "excode-twitter-s", "twitter-like-s")', value: 2000}
          - {where: 'in(input, "excode-twitter-m", "twitter-like-m")', value: 7000}
          - {where: 'in(input, "excode-twitter-l", "twitter-like-l")', value: 10000}
          - {where: 'in(input, "excode-mobile-s", "mobile-like-s")', value: 42000}
          - {where: 'in(input, "excode-mobile-m", "mobile-like-m")', value: 80000}
          - {where: 'in(input, "excode-mobile-l", "mobile-like-l")', value: 118000}
      - input.degree
      - title: degree
        published:
          - {where: input == "haggle", value: 15.5}
          - {where: 'in(input, "excode-twitter-s", "twitter-like-s")', value: 6.2}
          - {where: 'in(input, "excode-twitter-m", "twitter-like-m")', value: 12.1}
          - {where: 'in(input, "excode-twitter-l", "twitter-like-l")', value: 15.2}
          - {where: 'in(input, "excode-mobile-s", "mobile-like-s")', value: 15.3}
          - {where: 'in(input, "excode-mobile-m", "mobile-like-m")', value: 28.6}
          - {where: 'in(input, "excode-mobile-l", "mobile-like-l")', value: 41.4}
      - input.snapshot_degree
      - title: degree in a snapshot
        published:
          - {where: input == "haggle", value: 5.2}
          - {where: 'in(input, "excode-twitter-s", "twitter-like-s")', value: 3}
          - {where: 'in(input, "excode-twitter-m", "twitter-like-m")', value: 3.2}
          - {where: 'in(input, "excode-twitter-l", "twitter-like-l")', value: 3.3}
          - {where: 'in(input, "excode-mobile-s", "mobile-like-s")', value: 4.9}
          - {where: 'in(input, "excode-mobile-m", "mobile-like-m")', value: 6.4}
          - {where: 'in(input, "excode-mobile-l", "mobile-like-l")', value: 7.5}
      - input.appearances
      - title: appearances
        published:
          - {where: input == "haggle", value: 5.4}
          - {where: 'in(input, "excode-twitter-s", "twitter-like-s")', value: 121.1}
          - {where: 'in(input, "excode-twitter-m", "twitter-like-m")', value: 86.4}
          - {where: 'in(input, "excode-twitter-l", "twitter-like-l")', value: 68.6}
          - {where: 'in(input, "excode-mobile-s", "mobile-like-s")', value: 3.8}
          - {where: 'in(input, "excode-mobile-m", "mobile-like-m")', value: 3.6}
          - {where: 'in(input, "excode-mobile-l", "mobile-like-l")', value: 3.6}
    note: The paper rounds nodes and edges to hundreds or thousands.
  - table: series
    title: Distinct series, and the correlation graph at σ = 0.9
    rows: [input, input.snapshots]
    values: [input.edges, distinct_series, constant_edges, pairs, cliques]
claims:
  - source: Table 1
    statement: Haggle
    where: input == "haggle"
    within: 0.05
    cases:
      - {label: nodes, measure: input.nodes, published: 274}
      - {label: edges, measure: input.edges, published: 2000, within: 500}
      - {label: average degree, measure: input.degree, published: 15.5}
      - label: average degree in a snapshot
        measure: input.snapshot_degree
        published: 5.2
        known: &cuts >-
          Different data. The paper does not say how it cuts the contacts into 90 snapshots,
          and ours are of equal length. Both published figures fit shorter ones: 127 snapshots
          of 45 minutes give a degree of 5.20 and 5.42 appearances.
      - {label: appearances of an edge, measure: input.appearances, published: 5.4, known: *cuts}
  - source: Table 1
    statement: Average degree
    measure: input.degree
    within: 0.1
    cases:
      - {label: TWITTER-S, where: input == "excode-twitter-s", published: 6.2}
      - {label: TWITTER-M, where: input == "excode-twitter-m", published: 12.1}
      - {label: TWITTER-L, where: input == "excode-twitter-l", published: 15.2}
      - {label: MOBILE-S, where: input == "excode-mobile-s", published: 15.3}
      - {label: MOBILE-M, where: input == "excode-mobile-m", published: 28.6}
      - {label: MOBILE-L, where: input == "excode-mobile-l", published: 41.4}
  - source: Table 1
    statement: Average degree in a snapshot
    measure: input.snapshot_degree
    within: 0.1
    cases:
      - {label: TWITTER-S, where: input == "excode-twitter-s", published: 3}
      - {label: TWITTER-M, where: input == "excode-twitter-m", published: 3.2}
      - {label: TWITTER-L, where: input == "excode-twitter-l", published: 3.3}
      - {label: MOBILE-S, where: input == "excode-mobile-s", published: 4.9}
      - {label: MOBILE-M, where: input == "excode-mobile-m", published: 6.4}
      - {label: MOBILE-L, where: input == "excode-mobile-l", published: 7.5}
  - source: Table 1
    statement: Appearances of an edge
    measure: input.appearances
    within: 0.1
    cases:
      - {label: TWITTER-S, where: input == "excode-twitter-s", published: 121.1}
      - {label: TWITTER-M, where: input == "excode-twitter-m", published: 86.4}
      - {label: TWITTER-L, where: input == "excode-twitter-l", published: 68.6}
      - {label: MOBILE-S, where: input == "excode-mobile-s", published: 3.8}
      - {label: MOBILE-M, where: input == "excode-mobile-m", published: 3.6}
      - {label: MOBILE-L, where: input == "excode-mobile-l", published: 3.6}
