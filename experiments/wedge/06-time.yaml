name: wedge-time
title: Running time of 100 rounds (Table 5)
about: >
  Method and baseline share one data structure and see the same stream, so the
  difference is what resting saves. Times include peeling the starting graph. Each
  substitute is an R-MAT graph with the original's edges, and about its nodes and wedges
  or greatest degree.
inputs:
  - {generator: wedge, label: com-amazon, from: {dataset: com-amazon}}
  - &epinions {generator: wedge, label: soc-epinions, from: {dataset: soc-epinions}}
  - {generator: wedge, label: ego-twitter, from: {dataset: ego-twitter}}
  - {generator: wedge, label: com-dblp, from: {dataset: com-dblp}}
  - {generator: wedge, label: soc-pokec, from: {dataset: soc-pokec}}
  - &amazon
    generator: wedge
    label: amazon-size
    substitute: Amazon products
    from: {generator: rmat, params: {scale: 19, edges: 925_872, a: 0.45, b: 0.18, c: 0.18}}
  - generator: wedge
    label: twitter-size
    substitute: twitter
    from: {generator: rmat, params: {scale: 17, edges: 1_342_296, a: 0.5, b: 0.18, c: 0.18}}
  - generator: wedge
    label: dblp-size
    substitute: dblp
    from: {generator: rmat, params: {scale: 19, edges: 1_049_866, a: 0.47, b: 0.18, c: 0.18}}
  - generator: wedge
    label: pokec-size
    substitute: Pokec
    from: {generator: rmat, params: {scale: 21, edges: 22_301_964, a: 0.52, b: 0.17, c: 0.17}}
algorithms:
  - {name: [epasto, rest-run], params: {checkpoints: 0}}
seeds: 3
limits: {time: 120s, memory: 6GiB}
profiles:
  quick: {inputs: [*epinions, *amazon], seeds: 1}
outputs:
  - table: time
    title: Running time (Table 5)
    rows: [input, algorithm]
    values:
      - input.updates
      - seconds
      - title: time (s)
        published:
          - {where: input == "com-amazon" && algorithm == "epasto", value: 2921}
          - {where: input == "com-amazon" && algorithm == "rest-run", value: 6}
          - {where: input == "soc-epinions" && algorithm == "epasto", value: 15792}
          - {where: input == "soc-epinions" && algorithm == "rest-run", value: 12.4}
          - {where: input == "ego-twitter" && algorithm == "epasto", value: 25495}
          - {where: input == "ego-twitter" && algorithm == "rest-run", value: 13.52}
          - {where: input == "com-dblp" && algorithm == "epasto", value: 1920}
          - {where: input == "com-dblp" && algorithm == "rest-run", value: 3.43}
          - {where: input == "soc-pokec" && algorithm == "epasto", value: over 86400}
          - {where: input == "soc-pokec" && algorithm == "rest-run", value: 138}
      - load_seconds
      - update_us
      - rebuilds
      - density
      - peak_mib
  - plot: update
    title: Time per update
    kind: bars
    x: {value: input, title: starting graph}
    y: update_us
claims:
  - source: Table 5
    statement: Speed-up over maintenance after every update
    measure: median(seconds, algorithm == "epasto") / median(seconds, algorithm == "rest-run")
    at_least: published
    within: 25%
    known: &fair >
      Our implementation. The baseline shares the method's data structure and takes about
      1 µs an update, half of it to store the edge, which resting does not save. Table 5's
      baseline times come to about 30 ms an update, although the paper's text puts that
      algorithm at a few microseconds. Why they are higher is not established.
    cases:
      - {label: com-amazon, where: input == "com-amazon", published: 487}
      - {label: soc-epinions, where: input == "soc-epinions", published: 1274}
      - {label: ego-twitter, where: input == "ego-twitter", published: 1886}
      - {label: com-dblp, where: input == "com-dblp", published: 560}
      - {label: soc-pokec, where: input == "soc-pokec", published: 626}
      - {label: amazon-size, where: input == "amazon-size", published: 487}
      - {label: twitter-size, where: input == "twitter-size", published: 1886}
      - {label: dblp-size, where: input == "dblp-size", published: 560}
      - {label: pokec-size, where: input == "pokec-size", published: 626}
  - source: Section 5.3.2
    statement: Rest-and-run is 1000 times as fast on large graphs (the best of all runs)
    published: 1000
    where: algorithm == "rest-run" && in(input, "soc-epinions", "amazon-size", "twitter-size", "dblp-size", "pokec-size")
    measure: max(of("epasto", seconds) / seconds)
    at_least: published
    within: 25%
    known: *fair
