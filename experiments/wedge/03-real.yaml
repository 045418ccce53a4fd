name: wedge-real
title: Rest-and-run on real streams (Tables 2 and 3, Figure 3)
about: >
  Rest-and-run learns p from the first updates, and that counts towards its time.
  The model is accepted from an R² of 0.2, as in the paper's experiments, but by our
  weighted line: the plain one rejects the substitutes halfway through (wedge-fit). The
  streams start as in wedge-fit, and the substitutes also after a tenth, where their
  answer still has to change.
inputs:
  - &college {dataset: collegemsg, contacts: first, start: [0.1, 0.5], substitute: 'Facebook, Digg and YouTube'}
  - &email {dataset: email-eu-core-temporal, contacts: first, start: [0.1, 0.5], substitute: 'Facebook, Digg and YouTube'}
  - {dataset: facebook-wosn, contacts: first, start: 0.411}
  - {dataset: [digg-friends, youtube-growth], contacts: first, start: 0.5}
algorithms:
  - {name: [epasto, rest-run], params: {min_r2: 0.2, checkpoints: 25}}
repeats: 6
limits: {time: 120s, memory: 6GiB}
profiles:
  quick: {inputs: [*college, *email], repeats: 2}
outputs:
  - table: streams
    title: The streams (Table 2)
    note: >
      Nodes, edges and the average degree are of the whole stream. Wedges, Δ and β are of
      the starting graph, which the paper does not specify, so they are not judged.
    from: rounds
    where: algorithm == "rest-run" && round == 0
    rows: [input, input.start]
    values:
      - input.nodes
      - input.edges
      - {value: &degree 2 * input.edges / input.nodes, title: average degree}
      - input.updates
      - input.start_wedges
      - title: wedges
        published:
          - {where: input == "facebook-wosn", value: 33044752}
          - {where: input == "digg-friends", value: 97367436}
          - {where: input == "youtube-growth", value: 1245457386}
      - {value: first_rest, title: Δ}
      - title: Δ
        published:
          - {where: input == "facebook-wosn", value: 1758}
          - {where: input == "digg-friends", value: 5276}
          - {where: input == "youtube-growth", value: 39021}
      - {value: density, title: β}
      - title: β
        published:
          - {where: input == "facebook-wosn", value: 91.268}
          - {where: input == "digg-friends", value: 57.34}
          - {where: input == "youtube-growth", value: 33.987}
  - plot: density
    title: Density after each round (Figure 3)
    from: rounds
    x: round
    y: density
    panels: [input, input.start]
  - table: time
    title: Running time (Table 3)
    rows: [input, input.start, algorithm]
    values:
      - seconds
      - title: time (s)
        published:
          - {where: input == "facebook-wosn" && algorithm == "epasto", value: 720}
          - {where: input == "facebook-wosn" && algorithm == "rest-run", value: 4}
          - {where: input == "digg-friends" && algorithm == "epasto", value: 60}
          - {where: input == "digg-friends" && algorithm == "rest-run", value: 20}
          - {where: input == "youtube-growth" && algorithm == "epasto", value: over 28800}
          - {where: input == "youtube-growth" && algorithm == "rest-run", value: 46}
      - learn_seconds
      - update_us
      - rounds
      - rebuilds
      - worst_ratio
      - worst_stale_ratio
claims:
  - source: Table 2
    statement: Nodes
    measure: input.nodes
    within: 0
    cases:
      - {label: Facebook, where: input == "facebook-wosn", published: 63731}
      - {label: Digg, where: input == "digg-friends", published: 279630}
      - {label: YouTube, where: input == "youtube-growth", published: 3223589}
  - source: Table 2
    statement: Average degree
    measure: *degree
    within: 0.001
    cases:
      - {label: Facebook, where: input == "facebook-wosn", published: 25.64}
      - label: Digg
        where: input == "digg-friends"
        published: 12.385
        known: >
          A different count. The table has KONECT's figure for the directed graph, in which
          21% of the links are mutual. Here two mutual links are one edge.
      - {label: YouTube, where: input == "youtube-growth", published: 5.8167}
  - source: Figure 3
    statement: Rest-and-run tracks the baseline's density closely (mean relative difference)
    published: closely
    from: rounds
    where: algorithm == "rest-run"
    measure: mean(abs(density / of("epasto", density) - 1))
    each: input.start
    at_most: 0.05
    cases:
      - {label: Digg, where: input == "digg-friends"}
      - {label: CollegeMsg, where: input == "collegemsg"}
      - {label: email-Eu-core, where: input == "email-eu-core-temporal"}
  - source: Table 3
    statement: Speed-up over maintenance after every update
    measure: median(seconds, algorithm == "epasto") / median(seconds, algorithm == "rest-run")
    each: input.start
    at_least: published
    within: 25%
    known: >
      Our implementation. The baseline shares the method's data structure and takes
      about 0.5 µs an update on the substitutes; the published one takes about 35 µs an edge
      or more. That leaves resting little to save, and learning p adds to the method's time.
      The substitutes are also far smaller than the paper's streams.
    cases:
      - {label: Facebook, where: input == "facebook-wosn", published: 180}
      - {label: Digg, where: input == "digg-friends", published: 3}
      - {label: YouTube, where: input == "youtube-growth", published: 626}
      - {label: 'CollegeMsg, against the least published', where: input == "collegemsg", published: 3}
      - {label: 'email-Eu-core, against the least published', where: input == "email-eu-core-temporal", published: 3}
