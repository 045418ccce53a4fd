name: episodes-static-cover
title: StaticGreedy trades density for cover (Figure 5)
about: >
  Twenty subgraphs of the static graph of Students, and of a generated graph of
  about its size. The paper's λ is 0.001 to 0.003; 0.005 is ours.
inputs:
  - dataset: students
  - {generator: planted, params: {nodes: 900, background: 1, span: 2000, communities: 10, size: 16, degree: 8}}
algorithms:
  - {name: static-greedy, params: {k: 20, lambda: [0.001, 0.002, 0.003, 0.005]}}
limits: {time: 60s, memory: 1GiB}
outputs:
  - plot: figure-5-similarity
    title: 'Figure 5: similarity of the subgraphs of Students, in the order of their choice'
    kind: heatmap
    where: input == "students"
    from: pairs
    x: one
    y: other
    value: similarity
    panels: lambda
  - plot: generated-similarity
    title: Similarity of the subgraphs of the generated graph
    kind: heatmap
    where: input == "planted" && in(lambda, 0.002, 0.005)
    from: pairs
    x: one
    y: other
    value: similarity
    panels: lambda
  - plot: figure-5-density
    title: 'Figure 5: density of the subgraphs, in the order of their choice'
    from: subgraphs
    x: index
    y: subgraph_density
    series: lambda
    panels: input
  - table: families
    title: The twenty subgraphs together
    rows: [input, lambda]
    values: [density, cover, mean_size, jaccard, distinct, profit, seconds]
claims:
  - source: Figure 5
    where: input == "students" && lambda <= 0.003
    cases:
      - statement: A smaller λ gives more density (sum at 0.001 less that at 0.003)
        published: larger density
        measure: mean(density, lambda == 0.001) - mean(density, lambda == 0.003)
        above: 0
        known: >
          The three sums are within 0.5% of one another, so a detail that the paper omits decides:
          how peeling breaks ties. Over 20 random numberings of the nodes, the difference ran from
          −0.6 to 0.2.
      - statement: A larger λ gives more cover (at 0.003 less that at 0.001)
        published: more cover
        measure: mean(cover, lambda == 0.003) - mean(cover, lambda == 0.001)
        above: 0
      - statement: The first subgraphs are diverse at every λ (mean similarity among the first three)
        published: diverse
        from: pairs
        where: one < other && other <= 3
        each: lambda
        measure: similarity
        at_most: 0.5
        known: >
          The paper's definition of the gain works against it. Repeating the densest subgraph gains
          5.68, and at λ = 0.003 even the whole graph, with every node new, gains 5.22. The
          square-root cover does not help, and from λ = 0.005 the first subgraph is the whole graph.
          What gain was used for the figure is not established.
      - statement: Soon they are identical at every λ (least similarity among the last ten)
        published: 1
        from: pairs
        where: one > 10 && other > 10
        measure: min(similarity)
        within: 0
      - statement: λ = 0.002 is a trade-off, with more cover than 0.001 and more density than 0.003 (the lesser ratio)
        published: a good trade-off
        measure: >
          least(mean(cover, lambda == 0.002) / mean(cover, lambda == 0.001),
          mean(density, lambda == 0.002) / mean(density, lambda == 0.003))
        above: 1
