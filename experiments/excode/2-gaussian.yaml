name: excode-gaussian
title: The synthetic networks (Table 2)
about: >
  Gaussian random partition graphs with groups of about 20 nodes, in 100 snapshots.
  The paper lists one draw of each, so every tolerance is three standard
  deviations of one draw, worked out from the model.
inputs:
  - {generator: gaussian, label: gaussian-1-7-1, params: {nodes: 100, p_out: 0.1, variant: &both [independent, correlated]}}
  - {generator: gaussian, label: gaussian-2-7-1, params: {nodes: 200, p_out: 0.1, variant: *both}}
  - {generator: gaussian, label: gaussian-3-7-1, params: {nodes: 300, p_out: 0.1, variant: *both}}
  - {generator: gaussian, label: gaussian-1-7-3, params: {nodes: 100, p_out: 0.3, variant: *both}}
  - {generator: gaussian, label: gaussian-2-7-3, params: {nodes: 200, p_out: 0.3, variant: *both}}
  - {generator: gaussian, label: gaussian-3-7-3, params: {nodes: 300, p_out: 0.3, variant: *both}}
algorithms: [excode]
seeds: 100
limits: {time: 60s, memory: 4GiB}
profiles:
  quick: {seeds: 4}
outputs:
  - table: graphs
    title: 'Table 2: the graphs, which both variants share'
    where: input.variant == "correlated"
    rows: [input]
    values:
      - input.nodes
      - input.edges
      - title: edges
        published:
          - {where: input == "gaussian-1-7-1", value: 1059}
          - {where: input == "gaussian-2-7-1", value: 3029}
          - {where: input == "gaussian-3-7-1", value: 6070}
          - {where: input == "gaussian-1-7-3", value: 1825}
          - {where: input == "gaussian-2-7-3", value: 6828}
          - {where: input == "gaussian-3-7-3", value: 14723}
      - input.degree
      - title: average degree
        published:
          - {where: input == "gaussian-1-7-1", value: 21.1}
          - {where: input == "gaussian-2-7-1", value: 30.2}
          - {where: input == "gaussian-3-7-1", value: 40.4}
          - {where: input == "gaussian-1-7-3", value: 36.5}
          - {where: input == "gaussian-2-7-3", value: 68.2}
          - {where: input == "gaussian-3-7-3", value: 98.1}
  - table: series
    title: 'Table 2: the series'
    rows: [input, input.variant]
    values:
      - input.snapshot_degree
      - title: degree in a snapshot
        published:
          - {where: input == "gaussian-1-7-1" && input.variant == "independent", value: 10.6}
          - {where: input == "gaussian-2-7-1" && input.variant == "independent", value: 15.1}
          - {where: input == "gaussian-3-7-1" && input.variant == "independent", value: 20.2}
          - {where: input == "gaussian-1-7-3" && input.variant == "independent", value: 18.2}
          - {where: input == "gaussian-2-7-3" && input.variant == "independent", value: 34}
          - {where: input == "gaussian-3-7-3" && input.variant == "independent", value: 49}
          - {where: input == "gaussian-1-7-1" && input.variant == "correlated", value: 10.32}
          - {where: input == "gaussian-2-7-1" && input.variant == "correlated", value: 15.1}
          - {where: input == "gaussian-3-7-1" && input.variant == "correlated", value: 20.3}
          - {where: input == "gaussian-1-7-3" && input.variant == "correlated", value: 18.2}
          - {where: input == "gaussian-2-7-3" && input.variant == "correlated", value: 33.8}
          - {where: input == "gaussian-3-7-3" && input.variant == "correlated", value: 48.9}
      - input.appearances
      - title: appearances
        published:
          - {where: input == "gaussian-1-7-1" && input.variant == "independent", value: 50}
          - {where: input == "gaussian-2-7-1" && input.variant == "independent", value: 50.1}
          - {where: input == "gaussian-3-7-1" && input.variant == "independent", value: 50}
          - {where: input == "gaussian-1-7-3" && input.variant == "independent", value: 50}
          - {where: input == "gaussian-2-7-3" && input.variant == "independent", value: 49.9}
          - {where: input == "gaussian-3-7-3" && input.variant == "independent", value: 49.9}
          - {where: input == "gaussian-1-7-1" && input.variant == "correlated", value: 48.2}
          - {where: input == "gaussian-2-7-1" && input.variant == "correlated", value: 50.1}
          - {where: input == "gaussian-3-7-1" && input.variant == "correlated", value: 50.3}
          - {where: input == "gaussian-1-7-3" && input.variant == "correlated", value: 49.9}
          - {where: input == "gaussian-2-7-3" && input.variant == "correlated", value: 49.6}
          - {where: input == "gaussian-3-7-3" && input.variant == "correlated", value: 49.8}
claims:
  - source: Table 2
    statement: Edges
    where: input.variant == "correlated"
    measure: input.edges
    cases:
      - {label: gaussian-1-7-1, where: input == "gaussian-1-7-1", published: 1059, within: 11%}
      - {label: gaussian-2-7-1, where: input == "gaussian-2-7-1", published: 3029, within: 6.2%}
      - {label: gaussian-3-7-1, where: input == "gaussian-3-7-1", published: 6070, within: 4.1%}
      - {label: gaussian-1-7-3, where: input == "gaussian-1-7-3", published: 1825, within: 6.3%}
      - {label: gaussian-2-7-3, where: input == "gaussian-2-7-3", published: 6828, within: 3.1%}
      - {label: gaussian-3-7-3, where: input == "gaussian-3-7-3", published: 14723, within: 2.1%}
  - source: Table 2
    statement: Average degree
    where: input.variant == "correlated"
    measure: input.degree
    cases:
      - {label: gaussian-1-7-1, where: input == "gaussian-1-7-1", published: 21.1, within: 11%}
      - {label: gaussian-2-7-1, where: input == "gaussian-2-7-1", published: 30.2, within: 6.2%}
      - {label: gaussian-3-7-1, where: input == "gaussian-3-7-1", published: 40.4, within: 4.1%}
      - {label: gaussian-1-7-3, where: input == "gaussian-1-7-3", published: 36.5, within: 6.3%}
      - {label: gaussian-2-7-3, where: input == "gaussian-2-7-3", published: 68.2, within: 3.1%}
      - {label: gaussian-3-7-3, where: input == "gaussian-3-7-3", published: 98.1, within: 2.1%}
  - source: Table 2
    statement: Average degree in a snapshot, independent variant
    where: input.variant == "independent"
    measure: input.snapshot_degree
    cases:
      - {label: gaussian-1-7-1, where: input == "gaussian-1-7-1", published: 10.6, within: 11%}
      - {label: gaussian-2-7-1, where: input == "gaussian-2-7-1", published: 15.1, within: 6.2%}
      - {label: gaussian-3-7-1, where: input == "gaussian-3-7-1", published: 20.2, within: 4.1%}
      - {label: gaussian-1-7-3, where: input == "gaussian-1-7-3", published: 18.2, within: 6.3%}
      - {label: gaussian-2-7-3, where: input == "gaussian-2-7-3", published: 34, within: 3.1%}
      - {label: gaussian-3-7-3, where: input == "gaussian-3-7-3", published: 49, within: 2.1%}
  - source: Table 2
    statement: Average degree in a snapshot, correlated variant
    where: input.variant == "correlated"
    measure: input.snapshot_degree
    cases:
      - {label: gaussian-1-7-1, where: input == "gaussian-1-7-1", published: 10.32, within: 13.6%}
      - {label: gaussian-2-7-1, where: input == "gaussian-2-7-1", published: 15.1, within: 7.4%}
      - {label: gaussian-3-7-1, where: input == "gaussian-3-7-1", published: 20.3, within: 4.8%}
      - {label: gaussian-1-7-3, where: input == "gaussian-1-7-3", published: 18.2, within: 7.9%}
      - {label: gaussian-2-7-3, where: input == "gaussian-2-7-3", published: 33.8, within: 3.6%}
      - {label: gaussian-3-7-3, where: input == "gaussian-3-7-3", published: 48.9, within: 2.3%}
  - source: Table 2
    statement: Appearances of an edge, independent variant
    where: input.variant == "independent"
    measure: input.appearances
    cases:
      - {label: gaussian-1-7-1, where: input == "gaussian-1-7-1", published: 50, within: 0.5}
      - {label: gaussian-2-7-1, where: input == "gaussian-2-7-1", published: 50.1, within: 0.3}
      - {label: gaussian-3-7-1, where: input == "gaussian-3-7-1", published: 50, within: 0.2}
      - {label: gaussian-1-7-3, where: input == "gaussian-1-7-3", published: 50, within: 0.4}
      - {label: gaussian-2-7-3, where: input == "gaussian-2-7-3", published: 49.9, within: 0.2}
      - {label: gaussian-3-7-3, where: input == "gaussian-3-7-3", published: 49.9, within: 0.15}
  - source: Table 2
    statement: Appearances of an edge, correlated variant
    where: input.variant == "correlated"
    measure: input.appearances
    cases:
      - {label: gaussian-1-7-1, where: input == "gaussian-1-7-1", published: 48.2, within: 4}
      - {label: gaussian-2-7-1, where: input == "gaussian-2-7-1", published: 50.1, within: 2}
      - {label: gaussian-3-7-1, where: input == "gaussian-3-7-1", published: 50.3, within: 1.2}
      - {label: gaussian-1-7-3, where: input == "gaussian-1-7-3", published: 49.9, within: 2.4}
      - {label: gaussian-2-7-3, where: input == "gaussian-2-7-3", published: 49.6, within: 0.9}
      - {label: gaussian-3-7-3, where: input == "gaussian-3-7-3", published: 49.8, within: 0.5}
