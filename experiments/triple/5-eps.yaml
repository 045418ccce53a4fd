name: triple-eps
title: Fast rank deletion over ε (Figure 5.7)
about: >
  A pass of FRD deletes the nodes whose rank is below 1 + ε times the mean. The
  density ratio is the CDC density at ε = 0 over that at the given ε.
inputs:
  - {generator: triple, label: random, params: {model: random, scale: [20, 21, 22, 23]}}
  - {generator: triple, label: rmat, params: {model: rmat, scale: [20, 21, 22, 23]}}
algorithms:
  - {name: frd, label: frd-0}
  - {name: frd, params: {eps: [-0.4, -0.2, 0.2, 0.4]}}
limits: {time: 60s, memory: 6GiB}
profiles:
  quick:
    inputs:
      - {generator: triple, label: random, params: {model: random, scale: [13, 14, 15]}}
      - {generator: triple, label: rmat, params: {model: rmat, scale: [13, 14, 15]}}
outputs:
  - plot: figure-5.7-time
    title: Running times of FRD (Figure 5.7 a and b)
    pool: true
    x: &eps {value: eps, title: ε}
    y: seconds
    series: &size {value: input.scale, title: log₂ nodes}
    panels: input
    log: y
  - plot: figure-5.7-density
    title: Density at ε = 0 over density at ε (Figure 5.7 c and d)
    note: Where FRD returns the same density at every ε, the curves lie on one another at 1.
    pool: true
    x: *eps
    y: {value: 'of("frd-0", density) / density', title: density ratio}
    series: *size
    panels: input
  - table: results
    title: Density, passes and time
    pool: true
    rows: [input, *size, *eps]
    values: [{value: density, digits: 5}, passes, seconds]
claims:
  - source: Figure 5.7
    each: [input, input.scale]
    cases:
      - statement: Time falls at each step of ε from -0.4 to 0.4 (greatest ratio to the step before)
        published: decreases
        where: input.scale >= 20
        measure: >
          greatest(greatest(mean(seconds, eps == -0.2) / mean(seconds, eps == -0.4), mean(seconds, eps == 0) / mean(seconds, eps == -0.2)),
          greatest(mean(seconds, eps == 0.2) / mean(seconds, eps == 0), mean(seconds, eps == 0.4) / mean(seconds, eps == 0.2)))
        below: 1
        known: &early >
          In the thesis, a case that Algorithm 4 leaves open. The claim holds from ε = -0.2
          on. At -0.4 only 3% of the nodes are below the limit, and after about ten passes
          none is. As printed the loop would then never end; we stop at that pass.
      - statement: The number of passes falls at each step of ε from -0.4 to 0.4 (greatest ratio to the step before)
        published: fewer passes
        measure: >
          greatest(greatest(mean(passes, eps == -0.2) / mean(passes, eps == -0.4), mean(passes, eps == 0) / mean(passes, eps == -0.2)),
          greatest(mean(passes, eps == 0.2) / mean(passes, eps == 0), mean(passes, eps == 0.4) / mean(passes, eps == 0.2)))
        below: 1
        known: *early
      - statement: Density falls as ε rises (slope)
        published: lower densities
        measure: slope(density, eps)
        below: 0
        known: >
          In the thesis: Algorithm 4 as printed counts the whole network as a candidate, and
          with random links no pass improves on it, so every ε gives the same answer. This
          is also why FRD differs in Tables 5.3 and 5.4.
      - statement: The density ratio hardly varies with size (standard deviation)
        published: low variance
        each: [input, eps]
        measure: sd(of("frd-0", density) / density)
        at_most: 0.02
