name: wedge-fit
title: Do real graphs grow by closing wedges? (Figure 2)
about: >
  The share of pairs that get an edge, against their common neighbours. "plain" is
  an ordinary regression through all points, as in the paper, and gives the verdict on it.
  "weighted" is our default, chosen after seeing the plain one fail: it counts each pair
  once, and leaves out points of under 100 pairs. The paper does not say where its
  streams start. Ours start halfway, and Facebook where its dated links begin. The
  figure names Facebook's wall posts; we take its friendships, whose counts Table 2 gives.
inputs:
  - &college {dataset: collegemsg, contacts: first, start: 0.5, substitute: Digg and Facebook}
  - &email {dataset: email-eu-core-temporal, contacts: first, start: 0.5, substitute: Digg and Facebook}
  - {dataset: digg-friends, contacts: first, start: 0.5}
  - {dataset: facebook-wosn, contacts: first, start: 0.411}
algorithms:
  - {name: wedge-fit, label: plain, params: {weights: none, min_pairs: 1}}
  - {name: wedge-fit, label: weighted}
limits: {time: 60s, memory: 4GiB}
profiles:
  quick: {inputs: [*college, *email]}
outputs:
  - table: fit
    title: The fitted lines (Figure 2)
    rows: [input, algorithm]
    values: [window, slope, intercept, r2, accepted, r_over_p]
  - plot: points
    title: Share of pairs joined, against their common neighbours (Figure 2)
    kind: scatter
    from: points
    where: algorithm == "plain"
    x: common
    y: share
    panels: input
    fit: line
  - plot: weighted
    title: The points of at least 100 pairs, and our weighted line
    from: points
    where: algorithm == "weighted"
    x: common
    y: [share, line]
    overlay: share of pairs joined
    panels: input
claims:
  - source: Figure 2
    where: algorithm == "plain"
    cases:
      - {statement: R² on Digg, where: input == "digg-friends", measure: r2, published: 0.66, within: 0.1}
      - {statement: Slope on Digg, where: input == "digg-friends", measure: slope, published: 0.01, within: 50%}
      - {statement: Intercept on Digg, where: input == "digg-friends", measure: intercept, published: 0.02, within: 50%}
      - {statement: R² on Facebook, where: input == "facebook-wosn", measure: r2, published: 0.36, within: 0.1}
      - {statement: Slope on Facebook, where: input == "facebook-wosn", measure: slope, published: 0.0004, within: 50%}
      - {statement: Intercept on Facebook, where: input == "facebook-wosn", measure: intercept, published: 0.005, within: 50%}
  - source: Figure 2
    statement: &rises On real streams the line rises, with an R² of at least 0.2
    published: 0.2
    where: algorithm == "plain"
    measure: &r2 cond(slope > 0, r2, 0)
    at_least: published
    known: >
      Not established; these are substitutes, and the paper does not say whether it left
      out any points. Those with many common neighbours rest on a few insertions or none,
      and their noise decides a plain regression, which rejects the model's own streams
      too (wedge-recovery). Our start and window do not explain it: of 18 combinations
      of stream, start and window, one reaches 0.2 (docs/wedge-picking.md).
    cases: &substitutes
      - {label: CollegeMsg, where: input == "collegemsg"}
      - {label: email-Eu-core, where: input == "email-eu-core-temporal"}
  - source: Ours, with a weighted line chosen after seeing the results
    statement: *rises
    published: 0.2
    where: algorithm == "weighted"
    measure: *r2
    at_least: published
    cases: *substitutes
