name: wedge-statistics
title: The starting graphs and their first rest (Table 4)
about: >
  Each graph gets one update of the wedge picking model with p = 0.75, which is
  enough to see the first rest Δ and the density β that peeling starts from.
inputs:
  - generator: wedge
    params: {updates: 1}
    from: {dataset: [email-eu-core, ca-grqc, ca-condmat, soc-epinions, ego-twitter, com-dblp, com-amazon, soc-pokec]}
algorithms:
  - {name: rest-run, params: {checkpoints: 1}}
limits: {time: 60s, memory: 6GiB}
profiles:
  quick:
    inputs:
      - generator: wedge
        params: {updates: 1}
        from: {dataset: [email-eu-core, ca-grqc, ca-condmat, soc-epinions]}
outputs:
  - table: statistics
    title: The starting graphs (Table 4)
    note: The claims compare each number with the published one.
    from: rounds
    where: round == 0
    rows: {value: input.from, title: graph}
    values:
      - input.start_nodes
      - input.start_edges
      - input.start_max_degree
      - input.start_wedges
      - {value: first_rest, title: Δ}
      - {value: density, title: β}
      - optimum
claims:
  - source: Table 4
    statement: Nodes
    measure: input.start_nodes
    within: 0
    cases:
      - {label: email-eu-core, where: input.from == "email-eu-core", published: 986}
      - {label: ca-grqc, where: input.from == "ca-grqc", published: 5241}
      - {label: ca-condmat, where: input.from == "ca-condmat", published: 23133}
      - {label: soc-epinions, where: input.from == "soc-epinions", published: 75879}
      - {label: ego-twitter, where: input.from == "ego-twitter", published: 81306}
      - {label: com-dblp, where: input.from == "com-dblp", published: 317080}
      - {label: com-amazon, where: input.from == "com-amazon", published: 334863}
      - {label: soc-pokec, where: input.from == "soc-pokec", published: 1632803}
  - source: Table 4
    statement: Edges
    measure: input.start_edges
    within: 0
    cases:
      - {label: email-eu-core, where: input.from == "email-eu-core", published: 16064}
      - {label: ca-grqc, where: input.from == "ca-grqc", published: 14484}
      - {label: ca-condmat, where: input.from == "ca-condmat", published: 93439}
      - {label: soc-epinions, where: input.from == "soc-epinions", published: 405740}
      - {label: ego-twitter, where: input.from == "ego-twitter", published: 1342296}
      - {label: com-dblp, where: input.from == "com-dblp", published: 1049866}
      - {label: com-amazon, where: input.from == "com-amazon", published: 925872}
      - {label: soc-pokec, where: input.from == "soc-pokec", published: 22301964}
  - source: Table 4
    statement: Average degree, rounded down
    measure: floor(2 * input.start_edges / input.start_nodes)
    within: 0
    cases:
      - {label: email-eu-core, where: input.from == "email-eu-core", published: 32}
      - {label: ca-grqc, where: input.from == "ca-grqc", published: 5}
      - {label: ca-condmat, where: input.from == "ca-condmat", published: 8}
      - {label: soc-epinions, where: input.from == "soc-epinions", published: 10}
      - {label: ego-twitter, where: input.from == "ego-twitter", published: 33}
      - {label: com-dblp, where: input.from == "com-dblp", published: 6}
      - {label: com-amazon, where: input.from == "com-amazon", published: 5}
      - {label: soc-pokec, where: input.from == "soc-pokec", published: 27}
  - source: Table 4
    statement: Greatest degree
    measure: input.start_max_degree
    within: 0
    cases:
      - {label: email-eu-core, where: input.from == "email-eu-core", published: 345}
      - {label: ca-grqc, where: input.from == "ca-grqc", published: 81}
      - {label: ca-condmat, where: input.from == "ca-condmat", published: 279}
      - {label: soc-epinions, where: input.from == "soc-epinions", published: 3044}
      - {label: ego-twitter, where: input.from == "ego-twitter", published: 3383}
      - {label: com-dblp, where: input.from == "com-dblp", published: 343}
      - {label: com-amazon, where: input.from == "com-amazon", published: 549}
      - label: soc-pokec
        where: input.from == "soc-pokec"
        published: 14584
        known: In the paper, a likely misprint. The table's own Δ of 26,919 follows from 14,854.
  - source: Table 4
    statement: Wedges Γ
    measure: input.start_wedges
    within: 0
    cases:
      - {label: email-eu-core, where: input.from == "email-eu-core", published: 1183216}
      - {label: ca-grqc, where: input.from == "ca-grqc", published: 229867}
      - {label: ca-condmat, where: input.from == "ca-condmat", published: 1967650}
      - {label: soc-epinions, where: input.from == "soc-epinions", published: 74201120}
      - {label: ego-twitter, where: input.from == "ego-twitter", published: 230093274}
      - {label: com-dblp, where: input.from == "com-dblp", published: 21780889}
      - {label: com-amazon, where: input.from == "com-amazon", published: 9752186}
      - {label: soc-pokec, where: input.from == "soc-pokec", published: 2086073558}
  - source: Table 4
    statement: First rest Δ
    measure: first_rest
    within: 0
    cases:
      - {label: email-eu-core, where: input.from == "email-eu-core", published: 626}
      - {label: ca-grqc, where: input.from == "ca-grqc", published: 147}
      - {label: ca-condmat, where: input.from == "ca-condmat", published: 506}
      - {label: soc-epinions, where: input.from == "soc-epinions", published: 5517}
      - {label: ego-twitter, where: input.from == "ego-twitter", published: 6131}
      - {label: com-dblp, where: input.from == "com-dblp", published: 622}
      - {label: com-amazon, where: input.from == "com-amazon", published: 995}
      - {label: soc-pokec, where: input.from == "soc-pokec", published: 26919}
  - source: Table 4
    statement: Density β at the start (the paper gives no ε; ours is 0.1)
    from: rounds
    where: round == 0
    measure: density
    within: 15%
    cases:
      - {label: email-eu-core, where: input.from == "email-eu-core", published: 26.86}
      - {label: ca-grqc, where: input.from == "ca-grqc", published: 19.56}
      - {label: ca-condmat, where: input.from == "ca-condmat", published: 12.5}
      - {label: soc-epinions, where: input.from == "soc-epinions", published: 59.06}
      - {label: ego-twitter, where: input.from == "ego-twitter", published: 50.07}
      - {label: com-dblp, where: input.from == "com-dblp", published: 48.6}
      - {label: com-amazon, where: input.from == "com-amazon", published: 2.76}
      - {label: soc-pokec, where: input.from == "soc-pokec", published: 32.68}
