name: excode-accuracy
title: Recovering the planted groups (Table 3)
about: >
  ExCoDe with σ = 0.8, δ = 2 and no size limit against our re-implementation of
  ciForager. Our ground truth is every group's edges, including those of a last
  group too small to reach δ; the paper takes δ from its sparsest group, so its
  truth is meant to have none such. Our worst cases are over seeds; the paper does
  not say whether its own also range over thresholds. Published times are from 24
  cores and Java.
inputs:
  - {generator: gaussian, label: gaussian-1-7-1, params: {nodes: 100, p_out: 0.1}}
  - {generator: gaussian, label: gaussian-2-7-1, params: {nodes: 200, p_out: 0.1}}
  - {generator: gaussian, label: gaussian-3-7-1, params: {nodes: 300, p_out: 0.1}}
  - {generator: gaussian, label: gaussian-1-7-3, params: {nodes: 100, p_out: 0.3}}
  - {generator: gaussian, label: gaussian-2-7-3, params: {nodes: 200, p_out: 0.3}}
  - {generator: gaussian, label: gaussian-3-7-3, params: {nodes: 300, p_out: 0.3}}
algorithms:
  - {name: excode, params: {sigma: 0.8, delta: 2}}
  - ciforager
seeds: 100
limits: {time: 60s, memory: 4GiB}
profiles:
  quick: {seeds: 2}
outputs:
  - table: excode
    title: 'Table 3: F-scores of ExCoDe, on average and in the worst case'
    where: algorithm == "excode"
    rows: [input]
    note: The published means are all 1.
    values:
      - {value: mean(fm), title: mean Fm}
      - {value: min(fm), title: worst Fm}
      - title: worst Fm
        published:
          - {where: input == "gaussian-1-7-1", value: 0.98}
          - {where: input == "gaussian-2-7-1", value: 0}
          - {where: input == "gaussian-3-7-1", value: 0.98}
          - {where: input == "gaussian-1-7-3", value: 0.98}
          - {where: input == "gaussian-2-7-3", value: 0.97}
          - {where: input == "gaussian-3-7-3", value: 0.98}
      - {value: mean(fa), title: mean Fa}
      - {value: min(fa), title: worst Fa}
      - title: worst Fa
        published:
          - {where: input == "gaussian-1-7-1", value: 0.99}
          - {where: input == "gaussian-2-7-1", value: 0.95}
          - {where: input == "gaussian-3-7-1", value: 0.99}
          - {where: input == "gaussian-1-7-3", value: 0.99}
          - {where: input == "gaussian-2-7-3", value: 0.99}
          - {where: input == "gaussian-3-7-3", value: 0.99}
      - {value: sum(reference_violations > 0), title: seeds with a group that is no valid answer}
      - {value: 'mean(fm, reference_violations == 0)', title: mean Fm of the other seeds}
  - table: ciforager
    title: 'Table 3: F-scores of ciForager'
    where: algorithm == "ciforager"
    rows: [input]
    note: The published Fm is 0. The paper's run on gaussian-3-7-3 did not end within two days.
    values:
      - {value: mean(fm), title: mean Fm}
      - {value: mean(fa), title: mean Fa}
      - title: mean Fa
        published:
          - {where: input == "gaussian-1-7-1", value: 0.03}
          - {where: input == "gaussian-2-7-1", value: 0.01}
          - {where: input == "gaussian-3-7-1", value: 0.007}
          - {where: input == "gaussian-1-7-3", value: 0.01}
          - {where: input == "gaussian-2-7-3", value: 0.003}
      - {value: min(fa), title: worst Fa}
      - {value: max(fa), title: best Fa}
      - title: Fa in parentheses
        published:
          - {where: input == "gaussian-1-7-1", value: 0.07}
          - {where: input == "gaussian-2-7-1", value: 0.03}
          - {where: input == "gaussian-1-7-3", value: 0.02}
      - pa
      - ra
      - subgraphs
  - table: time
    title: 'Table 3: time'
    rows: [input, algorithm]
    values:
      - seconds
      - title: time (s)
        published:
          - {where: input == "gaussian-1-7-1" && algorithm == "excode", value: 0.71}
          - {where: input == "gaussian-2-7-1" && algorithm == "excode", value: 1.6}
          - {where: input == "gaussian-3-7-1" && algorithm == "excode", value: 4.5}
          - {where: input == "gaussian-1-7-3" && algorithm == "excode", value: 1}
          - {where: input == "gaussian-2-7-3" && algorithm == "excode", value: 5.5}
          - {where: input == "gaussian-3-7-3" && algorithm == "excode", value: 23}
          - {where: input == "gaussian-1-7-1" && algorithm == "ciforager", value: 12}
          - {where: input == "gaussian-2-7-1" && algorithm == "ciforager", value: 240}
          - {where: input == "gaussian-3-7-1" && algorithm == "ciforager", value: 2640}
          - {where: input == "gaussian-1-7-3" && algorithm == "ciforager", value: 54}
          - {where: input == "gaussian-2-7-3" && algorithm == "ciforager", value: 19920}
      - {value: max(seconds), title: worst time (s)}
      - title: worst time (s)
        published:
          - {where: input == "gaussian-1-7-1" && algorithm == "excode", value: 1.1}
          - {where: input == "gaussian-2-7-1" && algorithm == "excode", value: 2.2}
          - {where: input == "gaussian-3-7-1" && algorithm == "excode", value: 8}
          - {where: input == "gaussian-1-7-3" && algorithm == "excode", value: 1.2}
          - {where: input == "gaussian-2-7-3" && algorithm == "excode", value: 10}
          - {where: input == "gaussian-3-7-3" && algorithm == "excode", value: 51}
          - {where: input == "gaussian-1-7-1" && algorithm == "ciforager", value: 1140}
          - {where: input == "gaussian-2-7-1" && algorithm == "ciforager", value: 21900}
          - {where: input == "gaussian-1-7-3" && algorithm == "ciforager", value: 4680}
  - plot: scores
    title: 'Table 3: Fa on each network'
    kind: bars
    x: &network {value: input, title: network}
    y: fa
  - plot: time
    title: 'Table 3: time on each network'
    kind: bars
    x: *network
    y: seconds
    log: y
  - plot: group
    title: A group that ExCoDe found, and when its edges are present
    kind: subgraph
    where: algorithm == "excode" && input == "gaussian-1-7-1"
    limit: 1
claims:
  - source: Table 3
    statement: ExCoDe's mean score is 1 on every network
    published: 1
    where: algorithm == "excode"
    each: input
    within: 0.01
    known: &last >-
      Different data: our networks and their ground truth, not ExCoDe. In 70 of 600 networks
      the last group, which takes the nodes that are left, has 2 to 5 nodes and is not a
      connected subgraph that reaches δ = 2. We keep it in the truth, though no valid answer
      can match it. The other 530 score exactly 1. The paper's sparsest group has an average
      degree of 2.
    cases:
      - {label: Fa, measure: fa}
      - {label: Fm, measure: fm}
  - source: Section 4
    statement: ExCoDe identifies all dense groups (least Fm where every planted group is connected and reaches δ)
    published: 1
    measure: min(fm, algorithm == "excode" && reference_violations == 0)
    within: 0
  - source: Table 3
    statement: ExCoDe's worst Fm
    where: algorithm == "excode"
    measure: min(fm)
    at_least: published
    within: 0.01
    cases:
      - {label: gaussian-1-7-1, where: input == "gaussian-1-7-1", published: 0.98, known: {paper: *last}}
      - {label: gaussian-3-7-1, where: input == "gaussian-3-7-1", published: 0.98, known: {paper: *last}}
      - {label: gaussian-1-7-3, where: input == "gaussian-1-7-3", published: 0.98, known: *last}
      - {label: gaussian-2-7-3, where: input == "gaussian-2-7-3", published: 0.97, known: {paper: *last}}
      - {label: gaussian-3-7-3, where: input == "gaussian-3-7-3", published: 0.98, known: {paper: *last}}
  - source: Table 3
    statement: ExCoDe's worst Fm on gaussian-2-7-1
    published: 0
    measure: min(fm, algorithm == "excode" && input == "gaussian-2-7-1")
    within: 0.01
    known: {quick: 'Reduced sizes: neither of the two seeds has a group that is too small.'}
  - source: Table 3
    statement: ExCoDe's worst Fa
    where: algorithm == "excode"
    measure: min(fa)
    at_least: published
    within: 0.01
    cases:
      - {label: gaussian-1-7-1, where: input == "gaussian-1-7-1", published: 0.99, known: {paper: *last}}
      - {label: gaussian-2-7-1, where: input == "gaussian-2-7-1", published: 0.95}
      - {label: gaussian-3-7-1, where: input == "gaussian-3-7-1", published: 0.99, known: {paper: *last}}
      - {label: gaussian-1-7-3, where: input == "gaussian-1-7-3", published: 0.99, known: *last}
      - {label: gaussian-2-7-3, where: input == "gaussian-2-7-3", published: 0.99, known: {paper: *last}}
      - {label: gaussian-3-7-3, where: input == "gaussian-3-7-3", published: 0.99, known: {paper: *last}}
  - source: Table 3
    statement: ciForager's Fm is 0 on every network
    published: 0
    where: algorithm == "ciforager"
    each: input
    measure: fm
    within: 0.005
  - source: Table 3
    statement: ciForager's mean Fa
    where: algorithm == "ciforager"
    measure: fa
    within: 50%
    cases:
      - {label: gaussian-1-7-1, where: input == "gaussian-1-7-1", published: 0.03}
      - label: gaussian-2-7-1
        where: input == "gaussian-2-7-1"
        published: 0.01
        known: &outline >-
          Our implementation, which is built from the paper's outline of ciForager. Nearly all
          its regions arise by chance, and Fa turns on details that the outline leaves open.
          If the region threshold of 0.2 bounds a similarity instead of a distance, Fa is 0.0002
          to 0.02 on these networks. Windows that overlap by 1 instead of advancing by 1 give
          0.012 to 0.033. Neither reading fits the published column.
      - {label: gaussian-3-7-1, where: input == "gaussian-3-7-1", published: 0.007, known: *outline}
      - {label: gaussian-1-7-3, where: input == "gaussian-1-7-3", published: 0.01, known: *outline}
      - {label: gaussian-2-7-3, where: input == "gaussian-2-7-3", published: 0.003, known: *outline}
  - source: Section 4
    statement: ciForager's Fa is always below ExCoDe's (greatest ratio)
    published: always lower
    where: algorithm == "ciforager"
    measure: max(fa / of("excode", fa))
    below: 1
  - source: Table 3
    statement: ciForager takes longer than ExCoDe on every network (ratio of median times)
    published: longer
    each: input
    measure: median(seconds, algorithm == "ciforager") / median(seconds, algorithm == "excode")
    above: 1
  - source: Table 3
    statement: ciForager's time over ExCoDe's on gaussian-2-7-3, the greatest published ratio
    published: 3622
    where: input == "gaussian-2-7-3"
    measure: mean(seconds, algorithm == "ciforager") / mean(seconds, algorithm == "excode")
    at_least: published
    within: 50%
    known: >-
      Our implementation. The paper's ciForager compares almost all pairs of edges in each
      window. Ours compares each distinct pattern of 10 bits with the leaders once.
