name: episodes-scalability
title: The time of kGapprox as interactions are added (Figure 4)
about: >
  Ever longer beginnings of Facebook and Twitter, with both ε = 0.1. The
  generated inputs have one node for every ten interactions, and go up to a million.
inputs:
  - {dataset: [facebook, twitter], first: [125, 250, 500, 1000, 2000, 4000, 6000, 8000, 10_000]}
  - generator: planted
    params:
      - &planted {nodes: 1000, span: 10_000, duration: 500, background: 10, communities: 5, size: 30, degree: 15}
      - &larger {<<: *planted, nodes: 3000, span: 30_000, duration: 1500}
      - &large {<<: *planted, nodes: 10_000, span: 100_000, duration: 5000}
      - {<<: *planted, nodes: 30_000, span: 300_000, duration: 15_000}
      - {<<: *planted, nodes: 100_000, span: 1_000_000, duration: 50_000}
algorithms:
  - {name: kgapprox, inputs: [facebook, twitter], params: {k: [5, 10, 20]}}
  - {name: kgapprox, inputs: [planted], params: {k: 5}, repeats: 1}
repeats: 6
limits: {time: 120s, memory: 1GiB}
profiles:
  quick:
    inputs:
      - {dataset: [facebook, twitter], first: [250, 1000, 4000, 10_000]}
      - {generator: planted, params: [*planted, *larger, *large]}
outputs:
  - plot: figure-4
    title: 'Figure 4: time of kGapprox'
    where: input != "planted"
    x: input.interactions
    y: seconds
    series: k
    panels: input
  - plot: generated
    title: Time and memory of kGapprox on generated inputs, k = 5
    where: input == "planted"
    x: input.interactions
    y: [seconds, peak_mib]
    log: [x, y]
    fit: power
  - table: generated
    title: kGapprox on generated inputs, k = 5
    where: input == "planted"
    rows: [input.interactions, input.nodes]
    values: [density, seconds, {value: 1e6 * seconds / input.interactions, title: µs an interaction}, peak_mib]
claims:
  - source: Figure 4
    where: input != "planted"
    cases:
      - statement: Time grows fast for the first thousand interactions (least fitted exponent)
        published: faster than linear
        where: input.first <= 1000
        each: [input, k]
        measure: exponent(seconds, input.interactions)
        above: 1
        profile: paper
        known: >
          The cause is in our implementation. The first 125 interactions take 1 to 3 ms, much of it to
          set up, which flattens the start. The count of steps does grow a little faster than linearly there.
      - statement: After that it is linear (greatest fitted exponent)
        published: 1
        where: input.first >= 1000
        each: [input, k]
        measure: exponent(seconds, input.interactions)
        at_most: 1.25
      - statement: k contributes as expected, from linearly to with its square (fitted exponent on 10,000 interactions)
        published: 2
        where: input.first == 10000
        each: input
        measure: exponent(seconds, k)
        at_least: 1
        at_most: 2.25
        profile: paper
        known: >
          The cause is in our implementation, which stops scoring a start once it can no longer win. On Facebook
          that lowers the exponent of the steps from 1.7 to 1.3, and fixed costs take that of the time to the bound itself.
          It was 0.93 to 1.03 in seven runs, and below 1 in four, so noise decides the verdict.
  - source: Proposition 3
    statement: Time on the generated inputs is near linear (fitted exponent)
    published: 1
    where: input == "planted"
    measure: exponent(seconds, input.interactions)
    at_most: 1.25
