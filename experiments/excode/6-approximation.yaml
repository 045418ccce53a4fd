name: excode-approximation
title: Approximate against exact (Figure 3)
about: >
  ExCoDe with 3 runs of 3 hashes, scored against the exact algorithm's answer. No
  cliques are reused, so every time is a full one. The thresholds are the authors'
  for MOBILE (σ = 0.9) and TWITTER (σ = 0.7). On the generated network a snapshot
  needs 5 edges to be active, so that one stray appearance does not spoil a group.
inputs:
  - &originals {dataset: [excode-mobile-m, excode-twitter-m]}
  - &haggle {dataset: haggle, snapshots: 90, substitute: TWITTER}
  - &email {dataset: email-eu-core-temporal, snapshots: 2000, substitute: TWITTER}
  - generator: gaussian
    label: mobile-like-m
    substitute: MOBILE-M
    params: {nodes: 5594, size: 8, p_out: 0.00428, snapshots: 48, presence: 0.072, skew: 0.8, flip: 0.005, weighted: true}
algorithms:
  - name: excode
    inputs: [excode-mobile-m]
    params: {sigma: 0.9, delta: [3.7, 3.8, 3.9, 4, 4.1, 4.2], measure: [avg, min], max_size: 40, reuse: false}
  - name: excode-minhash
    inputs: [excode-mobile-m]
    params: {sigma: 0.9, delta: [3.7, 3.8, 3.9, 4, 4.1, 4.2], measure: [avg, min], max_size: 40, reuse: false, against: excode}
  - name: excode
    inputs: [mobile-like-m]
    params: {sigma: 0.9, delta: [3.7, 3.8, 3.9, 4, 4.1, 4.2], min_edges: 5, measure: [avg, min], max_size: 40, reuse: false}
  - name: excode-minhash
    inputs: [mobile-like-m]
    params: {sigma: 0.9, delta: [3.7, 3.8, 3.9, 4, 4.1, 4.2], min_edges: 5, measure: [avg, min], max_size: 40, reuse: false, against: excode}
  - name: excode
    inputs: [excode-twitter-m, haggle, email-eu-core-temporal]
    params: {sigma: 0.7, delta: [2.6, 2.7, 2.8, 2.9, 3], measure: [avg, min], max_size: 40, reuse: false}
  - name: excode-minhash
    inputs: [excode-twitter-m, haggle, email-eu-core-temporal]
    params: {sigma: 0.7, delta: [2.6, 2.7, 2.8, 2.9, 3], measure: [avg, min], max_size: 40, reuse: false, against: excode}
seeds: 3
limits: {time: 60s, memory: 4GiB}
profiles:
  quick:
    inputs:
      - *originals
      - *haggle
      - *email
      - generator: gaussian
        label: mobile-like-m
        substitute: MOBILE-M
        params: {nodes: 1400, size: 8, p_out: 0.0043, snapshots: 48, presence: 0.072, skew: 0.8, flip: 0.005, weighted: true}
    algorithms:
      - name: excode
        inputs: [excode-mobile-m]
        params: {sigma: 0.9, delta: [3.7, 4.2], measure: [avg, min], max_size: 40, reuse: false}
      - name: excode-minhash
        inputs: [excode-mobile-m]
        params: {sigma: 0.9, delta: [3.7, 4.2], measure: [avg, min], max_size: 40, reuse: false, against: excode}
      - name: excode
        inputs: [mobile-like-m]
        params: {sigma: 0.9, delta: [3.7, 4.2], min_edges: 5, measure: [avg, min], max_size: 40, reuse: false}
      - name: excode-minhash
        inputs: [mobile-like-m]
        params: {sigma: 0.9, delta: [3.7, 4.2], min_edges: 5, measure: [avg, min], max_size: 40, reuse: false, against: excode}
      - name: excode
        inputs: [excode-twitter-m, haggle, email-eu-core-temporal]
        params: {sigma: 0.7, delta: [2.6, 3], measure: [avg, min], max_size: 40, reuse: false}
      - name: excode-minhash
        inputs: [excode-twitter-m, haggle, email-eu-core-temporal]
        params: {sigma: 0.7, delta: [2.6, 3], measure: [avg, min], max_size: 40, reuse: false, against: excode}
    seeds: 1
outputs:
  - plot: time
    title: 'Figure 3: time against δ'
    x: {value: delta, title: δ}
    y: {value: median(seconds), title: median time (s)}
    log: y
    series: [algorithm, measure]
    panels: input
    pool: true
  - plot: score
    title: 'Figure 3: Fa of the approximate answer against the exact one'
    where: algorithm == "excode-minhash"
    x: {value: delta, title: δ}
    y: {value: mean(fa), title: mean Fa}
    series: measure
    panels: input
    pool: true
  - table: approximation
    title: 'Figure 3: the approximate algorithm against the exact one'
    where: algorithm == "excode-minhash"
    rows: [input, measure, delta]
    pool: true
    values: [subgraphs, reference_subgraphs, fa, pair_recall, seconds, {value: 'of("excode", seconds) / seconds', title: speed-up}]
claims:
  - source: Figure 3
    statement: The approximate algorithm is an order of magnitude faster
    published: 10
    each: input
    measure: median(seconds, algorithm == "excode") / median(seconds, algorithm == "excode-minhash")
    at_least: published
    within: 50%
    cases:
      - {label: MOBILE-M, where: input == "excode-mobile-m"}
      - label: generated
        where: input == "mobile-like-m"
        known: &pruned >-
          Our implementation, on substitute data. The paper's exact algorithm compares all pairs
          of edges. Ours rules nearly all of them out beforehand, which leaves hashing little to save.
      - {label: real substitutes, where: 'in(input, "haggle", "email-eu-core-temporal")', known: *pruned}
  - source: Figure 3
    statement: Its least Fa over δ
    where: algorithm == "excode-minhash"
    each: delta
    measure: fa
    at_least: published
    cases:
      - {label: 'MOBILE-M, average density', where: input == "excode-mobile-m" && measure == "avg", published: 0.8}
      - {label: 'MOBILE-M, minimum density', where: input == "excode-mobile-m" && measure == "min", published: 0.77}
      - {label: 'generated, average density', where: input == "mobile-like-m" && measure == "avg", published: 0.8}
      - {label: 'generated, minimum density', where: input == "mobile-like-m" && measure == "min", published: 0.77}
  - source: Section 4
    statement: On TWITTER its Fa is at least 0.63
    published: 0.63
    where: algorithm == "excode-minhash"
    each: [input, measure, delta]
    measure: fa
    at_least: published
    cases:
      - {label: TWITTER-M, where: input == "excode-twitter-m"}
      - {label: real substitutes, where: 'in(input, "haggle", "email-eu-core-temporal")'}
  - source: Section 4
    statement: On TWITTER its Fa is highest at high density (δ = 3 minus δ = 2.6)
    published: 0
    where: algorithm == "excode-minhash"
    each: input
    measure: mean(fa, delta == 3) - mean(fa, delta == 2.6)
    at_least: published
    cases:
      - {label: TWITTER-M, where: input == "excode-twitter-m"}
      - label: real substitutes
        where: in(input, "haggle", "email-eu-core-temporal")
        known: {paper: 'Different data. Haggle has a single subgraph at δ = 3, and one of the three seeds misses it and scores 0.'}
