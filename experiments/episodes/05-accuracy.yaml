name: episodes-accuracy
title: The time of kGapprox at each accuracy (Figure 3)
about: With k = 20, on Students, Twitter and a generated input.
inputs:
  - dataset: [students, twitter]
  - {generator: planted, params: {nodes: 1000, span: 5000, background: 4, communities: 20}}
algorithms:
  - {name: kgapprox, params: {k: 20, eps_dp: &eps [0.01, 0.1, 0.5, 1, 2], eps_ds: *eps}}
repeats: 3
limits: {time: 60s, memory: 2GiB}
profiles:
  quick:
    inputs:
      - dataset: [students, twitter]
      - {generator: planted, params: {nodes: 500, span: 2000, background: 4, communities: 20}}
    algorithms:
      - {name: kgapprox, params: {k: 20, eps_dp: &few [0.01, 0.1, 2], eps_ds: *few}}
    repeats: 1
outputs:
  - plot: figure-3
    title: 'Figure 3: time of kGapprox, k = 20'
    x: eps_ds
    y: seconds
    series: eps_dp
    panels: input
    log: [x, y]
  - table: accuracy
    title: Density and time of kGapprox, k = 20
    rows: [input, eps_dp]
    columns: eps_ds
    values: [density, seconds]
claims:
  - source: Figure 3
    each: input
    cases:
      - statement: ε_ds has a significant impact on the time (at 0.01 over at 2)
        published: significant
        where: input != "planted"
        measure: geomean(seconds, eps_ds == 0.01) / geomean(seconds, eps_ds == 2)
        at_least: 2
        known: >
          The cause is in our implementation. The time does fall as ε_ds grows, but our updates are cheap,
          so work that is the same at any ε_ds weighs more. Students passes the bound; Twitter does not.
      - statement: Time scales very well with ε_dp (fitted exponent of 1/ε_dp, where the bound is 1)
        published: scales very well
        where: input != "planted"
        measure: exponent(seconds, 1 / eps_dp)
        at_most: 0.5
  - source: Proposition 3
    statement: On the generated input, time grows no faster than 1/ε_dp (fitted exponent)
    published: 1
    where: input == "planted"
    measure: exponent(seconds, 1 / eps_dp)
    at_most: published
