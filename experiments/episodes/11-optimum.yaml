name: episodes-optimum
title: Every algorithm against the true optimum
about: >
  The paper has no optimum for its full data sets. This gives each algorithm's
  share of it at k = 5 and both ε = 0.1, and its time. The baselines are stopped
  after 20 seconds, and the quick profile runs them on the generated input only.
inputs:
  - &real {dataset: [students, enron, facebook, twitter]}
  - {generator: planted, params: {communities: 5}}
  - dataset: collegemsg
algorithms:
  - &fast {name: [episodes-exact, kgapprox, kgcvr]}
  - {name: [kgoptdp, kgoptds, optimal-dp], inputs: [students, enron, facebook, twitter, planted], repeats: 1, limits: {time: 20s}}
repeats: 3
limits: {time: 120s, memory: 2GiB}
profiles:
  quick:
    inputs: [*real, {generator: planted, params: {communities: 5, span: 500}}]
    algorithms: [*fast, {name: [kgoptdp, kgoptds, optimal-dp], inputs: [planted]}]
    repeats: 1
outputs:
  - table: optimum
    title: Density, its share of the optimum, and time
    note: kgcvr, at λ = 0.002, gives up density for cover on purpose, and its raw total includes that reward.
    rows: [input, algorithm]
    values: [raw_total, density, ratio, cover, seconds, peak_mib]
  - plot: share
    title: Share of the optimum
    kind: bars
    x: {value: input, title: data}
    y: {value: ratio, title: share of the optimum}
  - plot: time
    title: Time
    kind: bars
    x: {value: input, title: data}
    y: seconds
    log: y
claims:
  - source: Section V-E
    statement: The optimum is out of reach on the real data sets (seconds of episodes-exact on the slowest)
    published: not scalable
    where: algorithm == "episodes-exact" && in(input, "students", "enron", "facebook", "twitter")
    measure: max(seconds)
    at_least: 60
    known: >
      The cause is our algorithm, which is not the paper's. The statement holds for the full dynamic
      program, optimal-dp, on all but Enron. With bounds, few of the intervals need a minimum cut.
  - source: Proposition 4
    statement: The optimum is at most 2(1+ε₁)(1+ε₂) times kGapprox's raw total
    published: 2.42
    where: algorithm == "kgapprox"
    measure: max(optimum / raw_total)
    at_most: published
    cases:
      - {label: the paper's data, where: 'in(input, "students", "enron", "facebook", "twitter")'}
      - {label: generated, where: input == "planted"}
  - source: Ours
    statement: The two exact algorithms agree on the generated input
    published: 0
    where: algorithm == "optimal-dp" && input == "planted"
    measure: max(abs(density - of("episodes-exact", density)))
    within: 0.000000001
  - source: An independent exact program
    statement: The optimum at k = 5
    where: algorithm == "episodes-exact"
    measure: density
    within: 0.000001
    cases:
      - {label: students, where: input == "students", published: 13.607348}
      - {label: enron, where: input == "enron", published: 21.651961}
      - {label: facebook, where: input == "facebook", published: 8.346078}
      - {label: twitter, where: input == "twitter", published: 12.163969}
