name: excode-hashing
title: Tuning min-wise hashing (Figure 2)
about: >
  The correlated pairs that r runs of h hashes find at σ = 0.7, and what r and h are
  chosen for a wanted recall. Edges with the same series are always found, so
  their share is the level at which the recall flattens out.
inputs:
  - &original {dataset: excode-twitter-l}
  - &real {dataset: [collegemsg, email-eu-core-temporal], snapshots: 2000, substitute: TWITTER-L}
  - generator: gaussian
    label: twitter-like-l
    substitute: TWITTER-L
    params: {nodes: 1300, size: 8, p_out: 0.00812, snapshots: 2000, presence: 0.0331, skew: 0.8, flip: 0.004}
algorithms:
  - &exact {name: excode, params: {sigma: 0.7, delta: 2.6, max_size: 40, reuse: false}}
  - name: excode-minhash
    params: {sigma: 0.7, delta: 2.6, max_size: 40, reuse: false, runs: [3, 6, 9, 12, 15], hashes: [3, 6, 9, 12, 15]}
  - &chosen
    name: excode-minhash
    label: chosen
    params: {sigma: 0.7, delta: 2.6, max_size: 40, reuse: false, recall: [0.5, 0.9, 0.99]}
seeds: 3
limits: {time: 60s, memory: 4GiB}
profiles:
  quick:
    inputs:
      - *original
      - *real
      - generator: gaussian
        label: twitter-like-l
        substitute: TWITTER-L
        params: {nodes: 260, size: 8, p_out: 0.04, snapshots: 2000, presence: 0.0331, skew: 0.8, flip: 0.004}
    algorithms:
      - *exact
      - name: excode-minhash
        params: {sigma: 0.7, delta: 2.6, max_size: 40, reuse: false, runs: [3, 15], hashes: [3, 9, 15]}
      - *chosen
    seeds: 1
outputs:
  - plot: pairs
    title: 'Figure 2 (supplement, Figure 1): correlated pairs found'
    where: algorithm == "excode-minhash"
    x: {value: hashes, title: hash functions h}
    y: pairs
    series: runs
    panels: input
  - plot: recall
    title: Share of the exact pairs found
    kind: heatmap
    where: algorithm == "excode-minhash"
    x: {value: hashes, title: hash functions h}
    y: {value: runs, title: runs r}
    value: pair_recall
    panels: input
  - table: chosen
    title: Runs and hashes chosen for a wanted recall
    where: algorithm == "chosen"
    rows: [input, recall]
    values: [runs_used, hashes_used, pair_recall, graph_seconds, {value: 'of("excode", graph_seconds)', title: exact graph (s)}]
claims:
  - source: Figure 2 (supplement, Figure 1)
    statement: The pairs found first decrease with h (h = 9 against h = 3)
    published: a decrease
    where: algorithm == "excode-minhash"
    each: [input, runs]
    measure: mean(pairs, hashes == 9) / mean(pairs, hashes == 3)
    below: 1
    cases: &networks
      - {label: TWITTER-L, where: input == "excode-twitter-l"}
      - {label: real substitutes, where: 'in(input, "collegemsg", "email-eu-core-temporal")'}
      - {label: generated, where: input == "twitter-like-l"}
  - source: Figure 2 (supplement, Figure 1)
    statement: The pairs found reach a plateau at h = 9 (h = 15 against h = 9)
    published: 1
    where: algorithm == "excode-minhash"
    each: [input, runs]
    measure: mean(pairs, hashes == 15) / mean(pairs, hashes == 9)
    within: 5%
    cases:
      - {label: TWITTER-L, where: input == "excode-twitter-l"}
      - label: real substitutes
        where: in(input, "collegemsg", "email-eu-core-temporal")
        known: >-
          Different data. The curves do flatten, at the pairs with identical series, but with
          many runs they still lose up to 7% after h = 9.
      - label: generated
        where: input == "twitter-like-l"
        known: Different data. A plateau consists of pairs with identical series, and the generated network has next to none.
  - source: Section 4
    statement: More runs find more pairs (r = 15 against r = 3, at h = 3)
    published: an increase
    where: algorithm == "excode-minhash" && hashes == 3
    each: input
    measure: mean(pairs, runs == 15) / mean(pairs, runs == 3)
    above: 1
    cases: *networks
  - source: Section 4
    statement: More hash functions take less time (the graph at h = 15 against h = 3, with r = 15)
    published: a decrease
    where: algorithm == "excode-minhash" && runs == 15
    each: input
    measure: min(graph_seconds, hashes == 15) / min(graph_seconds, hashes == 3)
    below: 1
    cases:
      - {label: TWITTER-L, where: input == "excode-twitter-l"}
      - label: real substitutes
        where: in(input, "collegemsg", "email-eu-core-temporal")
        known: &cheap >-
          Our implementation, on substitute data. Comparing two bit-packed series takes a few
          popcounts, so further hashes cost more than the comparisons that they save.
      - {label: generated, where: input == "twitter-like-l", known: *cheap}
  - source: Ours
    statement: The chosen runs and hashes reach the wanted recall (recall minus wanted)
    published: 0
    where: algorithm == "chosen"
    each: [input, recall]
    measure: pair_recall - recall
    at_least: published
    cases: *networks
