name: episodes-community
title: Recovering planted episodes of different density (Figure 2b)
about: Three communities of 8 nodes, in a background of 100 nodes and average degree 2.
inputs:
  - {generator: planted, params: {size: 8, degree: [2, 3, 4, 5, 6, 7], background: 2}}
algorithms:
  - {name: [kgapprox, episodes-exact], params: {k: 3}}
seeds: 100
limits: {time: 60s, memory: 1GiB}
profiles:
  quick: {seeds: 20}
outputs:
  - plot: figure-2b
    title: 'Figure 2b: recovery of the planted nodes'
    x: {value: input.degree, title: average degree of the communities}
    y: [node_precision, node_recall, node_f]
    overlay: mean over the communities
    panels: algorithm
  - table: recovery
    title: Recovery of the planted nodes and intervals
    rows: [input.degree, algorithm]
    values: [node_precision, node_recall, node_f, interval_precision, interval_recall, interval_f, ratio]
claims:
  - source: Figure 2b
    where: algorithm == "kgapprox"
    cases:
      - statement: Quality holds while the communities are at least twice as dense as the background (worst F-measure)
        published: degrades much only at similar densities
        where: input.degree >= 4
        each: input.degree
        measure: node_f
        at_least: 0.7
      - statement: Quality falls when they are as sparse as the background (F-measure at degree 7 less that at 2)
        published: degrades
        measure: mean(node_f, input.degree == 7) - mean(node_f, input.degree == 2)
        at_least: 0.1
      - statement: Recall falls more than precision (recall less precision at degree 2)
        published: especially recall
        where: input.degree == 2
        measure: node_recall - node_precision
        below: 0
        known: >
          The cause is not established. A sparse community is swallowed by a larger subgraph of the
          background, which costs precision more than recall, and the exact optimum does the same.
          Recall is not the lower of the two either with the SPRS and the timing of edges in the
          authors' code, or with background edges that occur once.
