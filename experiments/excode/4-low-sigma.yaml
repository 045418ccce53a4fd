name: excode-low-sigma
title: The drop at low correlation thresholds
about: >
  At a low σ, edges between groups correlate with a group by chance and join it.
  The drop is taken against σ = 0.8 on the same network. The paper gives scores to
  two decimals, so a drop below 0.005 counts as none.
inputs:
  - {generator: gaussian, label: gaussian-1-7-1, params: {nodes: 100, p_out: 0.1}}
  - {generator: gaussian, label: gaussian-2-7-1, params: {nodes: 200, p_out: 0.1}}
  - {generator: gaussian, label: gaussian-3-7-1, params: {nodes: 300, p_out: 0.1}}
  - {generator: gaussian, label: gaussian-1-7-3, params: {nodes: 100, p_out: 0.3}}
  - {generator: gaussian, label: gaussian-2-7-3, params: {nodes: 200, p_out: 0.3}}
  - {generator: gaussian, label: gaussian-3-7-3, params: {nodes: 300, p_out: 0.3}}
algorithms:
  - {name: excode, label: high sigma, params: {sigma: 0.8, reuse: false}}
  - {name: excode, params: {sigma: [0.2, 0.3, 0.4, 0.5], reuse: false}}
seeds: 10
limits: {time: 60s, memory: 4GiB}
profiles:
  quick:
    inputs:
      - {generator: gaussian, label: gaussian-1-7-1, params: {nodes: 100, p_out: 0.1}}
      - {generator: gaussian, label: gaussian-2-7-1, params: {nodes: 200, p_out: 0.1}}
      - {generator: gaussian, label: gaussian-1-7-3, params: {nodes: 100, p_out: 0.3}}
    seeds: 2
outputs:
  - table: scores
    title: Scores and work at each σ
    rows: [input, sigma]
    pool: true
    values: [fa, fm, pairs, cliques, seconds]
  - plot: drop
    title: Scores against σ
    x: {value: sigma, title: σ}
    y: [{value: mean(fa), title: mean Fa}, {value: mean(fm), title: mean Fm}]
    series: input
    pool: true
claims:
  - source: Section 4
    statement: Scores do not drop above σ = 0.2 on the smallest network, or above 0.3 on the others (drop in Fa)
    published: 0
    where: algorithm == "excode" && sigma > cond(input == "gaussian-1-7-1", 0.2, 0.3)
    each: [input, sigma]
    measure: of("high sigma", fa) - fa
    within: 0.005
  - source: Section 4
    statement: Scores drop at low σ (drop in Fa)
    published: lower scores
    where: algorithm == "excode"
    each: input
    measure: of("high sigma", fa) - fa
    at_least: 0.005
    cases:
      - {label: every network at σ = 0.2, where: sigma == 0.2}
      - label: all but the smallest at σ = 0.3
        where: sigma == 0.3 && input != "gaussian-1-7-1"
        known: >-
          Our reading of "lower", since the paper gives no size for the drop. Fa does drop on each
          of these networks, but on some by less than the 0.005 that shows in two decimals.
  - source: Section 4
    statement: Fa stays above 0.94
    published: 0.94
    where: algorithm == "excode"
    each: [input, sigma]
    measure: fa
    above: published
    cases:
      - label: at σ = 0.2
        where: sigma == 0.2
        known: {quick: 'Reduced sizes: one of the two seeds of gaussian-1-7-3 has a last group below δ, which alone costs it 0.09.'}
      - {label: from σ = 0.3 up, where: sigma >= 0.3}
  - source: Section 4
    statement: Fm falls below 0.97 only on gaussian-2-7-1
    published: 0.97
    where: algorithm == "excode" && input != "gaussian-2-7-1"
    each: [input, sigma]
    measure: fm
    at_least: published
    known: >-
      Different data, in part: about one in eight of our networks has a last group too small
      to reach δ, which makes Fm 0 at any σ. Without those, mean Fm is above 0.97 from σ = 0.3
      up. At σ = 0.2 it is still 0.81 to 0.96, as chance edges join groups and now and then unite
      two. Why the paper's stays higher there is not established; it does not say which σ its
      worst cases cover.
