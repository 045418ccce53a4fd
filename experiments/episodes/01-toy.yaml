name: episodes-toy
title: kGapprox against the optimum on a toy input (Figure 1)
about: >
  Sixty timestamps, each with a random graph of 3 to 6 nodes. The paper does not
  say from how many nodes they are drawn, so we take 10 and 100. As there,
  kGapprox is scored by its raw total, without solving its intervals exactly.
inputs:
  - {generator: bursts, params: {nodes: [10, 100]}}
algorithms:
  - name: [optimal-dp, episodes-exact]
    params: {k: &k [2, 4, 6, 8, 10, 15, 20, 30]}
  - {name: kgapprox, params: {k: *k, refine: false}}
seeds: 20
limits: {time: 60s, memory: 1GiB}
profiles:
  quick: {seeds: 2}
outputs:
  - plot: figure-1
    title: 'Figure 1: total density and time'
    x: k
    y: [{value: raw_total, title: total density}, seconds]
    panels: {value: input.nodes, title: nodes}
  - table: toy
    title: kGapprox against the full dynamic program
    where: algorithm == "kgapprox"
    rows: [input.nodes, k]
    values:
      - raw_total
      - optimum
      - {value: raw_total / optimum, title: ratio}
      - {value: 'of("optimal-dp", seconds) / seconds', title: speed-up}
claims:
  - source: Figure 1
    statement: kGapprox is near the optimum (mean ratio, at the worst k)
    published: near-optimal
    where: algorithm == "kgapprox"
    each: [input.nodes, k]
    measure: mean(raw_total / optimum)
    at_least: 0.9
    known: >
      The input may differ, since the paper does not give its number of nodes. The bound is missed
      at k = 2 among 100 nodes, by the incremental subgraph, whose score moves only when it is
      rebuilt: with exact subgraphs the same program reaches 99.9%, and the full program over
      incremental ones 88%.
  - source: Figure 1
    statement: kGapprox is significantly faster than Optimal (ratio of total times)
    published: significantly faster
    measure: sum(seconds, algorithm == "optimal-dp") / sum(seconds, algorithm == "kgapprox")
    at_least: 2
  - source: Proposition 4
    statement: The optimum is at most 2(1+ε₁)(1+ε₂) times kGapprox's total
    published: 2.42
    measure: max(optimum / raw_total, algorithm == "kgapprox")
    at_most: published
  - source: Ours
    statement: The two exact algorithms agree
    published: 0
    where: algorithm == "episodes-exact"
    measure: max(abs(density - of("optimal-dp", density)))
    within: 0.000000001
