name: episodes-noise
title: Recovering planted episodes under background noise (Figure 2a)
about: >
  Three communities among 100 nodes, as the background grows denser. The paper
  describes this input once with cliques of 5 nodes and once with 8 nodes of
  average degree 5, so both are run. The optimum shows what the objective itself
  can recover.
inputs:
  - {generator: planted, label: 8 nodes of degree 5, params: {size: 8, degree: 5, background: &noise [1, 2, 3, 4, 5, 6]}}
  - {generator: planted, label: 5-cliques, params: {size: 5, degree: 4, background: *noise}}
algorithms:
  - {name: [kgapprox, episodes-exact], params: {k: 3}}
seeds: 100
limits: {time: 60s, memory: 1GiB}
profiles:
  quick: {seeds: 4}
outputs:
  - plot: figure-2a
    title: 'Figure 2a: recovery of the planted nodes'
    x: {value: input.background, title: average degree of the background}
    y: [node_precision, node_recall, node_f]
    overlay: mean over the communities
    panels: [input, algorithm]
  - table: recovery
    title: Recovery of the planted nodes and intervals
    note: The intervals that are found fill the timeline, of which 30% is planted, and that bounds their precision.
    rows: [input, input.background, algorithm]
    values: [node_precision, node_recall, node_f, interval_precision, interval_recall, interval_f, ratio]
claims:
  - source: Figure 2a
    published: generally high
    where: algorithm == "kgapprox"
    each: input.background
    at_least: 0.7
    cases:
      - statement: Precision is high at every noise level (8 nodes, worst level)
        where: input.size == 8
        measure: node_precision
        known: &swamped >
          The input may differ, since the paper does not say how often a background edge occurs.
          Ours repeat, as in the authors' script (which stops at degree 4), so a long interval holds
          nearly the whole background, and the exact optimum loses its precision too. If each occurs
          once, precision stays above 0.9.
      - {statement: 'Recall is high at every noise level (8 nodes, worst level)', where: input.size == 8, measure: node_recall}
      - {statement: 'Precision is high at every noise level (5-cliques, worst level)', where: input.size == 5, measure: node_precision, known: *swamped}
      - {statement: 'Recall is high at every noise level (5-cliques, worst level)', where: input.size == 5, measure: node_recall}
  - source: Figure 2a
    statement: Precision falls as the background grows denser (slope)
    published: degrades
    where: algorithm == "kgapprox"
    each: input
    measure: slope(node_precision, input.background)
    below: 0
