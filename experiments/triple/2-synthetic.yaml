name: triple-synthetic
title: Random and R-MAT triple networks (Tables 5.2 to 5.4, Figure 5.5)
about: >
  The three deletion heuristics on networks of 2²⁰ to 2²³ nodes and 20 to 160
  million edges and links. Each table's tolerance is the spread of the thesis's
  own values over the four sizes: 1% for Table 5.3 and 3% for Table 5.4. MDS is
  stopped at a time limit, and is then skipped on larger networks.
inputs:
  - {generator: triple, label: random, params: {model: random, scale: [20, 21, 22, 23]}}
  - {generator: triple, label: rmat, params: {model: rmat, scale: [20, 21, 22, 23]}}
algorithms:
  - {name: grd, label: DBP, params: {connect: none}}
  - {name: [gnd, grd, frd], repeats: 3} # a single time can be off by more than Figure 5.5's claims allow
  - {name: mds, limits: {time: 15s}}
limits: {time: 2m, memory: 6GiB}
skip_after_timeout: true
profiles:
  quick:
    inputs:
      - {generator: triple, label: random, params: {model: random, scale: [14, 15, 16]}}
      - {generator: triple, label: rmat, params: {model: rmat, scale: [14, 15, 16]}}
    algorithms:
      - {name: grd, label: DBP, params: {connect: none}}
      - name: [gnd, grd, frd]
      - {name: mds, limits: {time: 300ms}}
outputs:
  - table: table-5.2
    title: Sizes of the networks (Table 5.2)
    where: algorithm == "frd"
    rows: [input, {value: input.scale, title: log₂ nodes}]
    values: [input.nodes_a, input.edges_a, input.nodes_b, input.edges_b, {value: input.edges, title: links}]
  - table: table-5.3
    title: CDC densities on random networks (Table 5.3)
    note: DBP is the density of GRD's set before stage II.
    where: input == "random" && algorithm != "mds"
    rows: [algorithm]
    columns: {value: input.scale, title: log₂ nodes}
    pool: true
    values:
      - {value: density, digits: 5}
      - title: density
        published:
          - {where: algorithm == "DBP" && input.scale == 20, value: 19.083}
          - {where: algorithm == "DBP" && input.scale == 21, value: 19.095}
          - {where: algorithm == "DBP" && input.scale == 22, value: 19.094}
          - {where: algorithm == "DBP" && input.scale == 23, value: 19.086}
          - {where: algorithm == "gnd" && input.scale == 20, value: 18.713}
          - {where: algorithm == "gnd" && input.scale == 21, value: 18.705}
          - {where: algorithm == "gnd" && input.scale == 22, value: 18.691}
          - {where: algorithm == "gnd" && input.scale == 23, value: 18.720}
          - {where: algorithm == "grd" && input.scale == 20, value: 18.901}
          - {where: algorithm == "grd" && input.scale == 21, value: 18.836}
          - {where: algorithm == "grd" && input.scale == 22, value: 18.837}
          - {where: algorithm == "grd" && input.scale == 23, value: 18.698}
          - {where: algorithm == "frd" && input.scale == 20, value: 7.401}
          - {where: algorithm == "frd" && input.scale == 21, value: 7.389}
          - {where: algorithm == "frd" && input.scale == 22, value: 7.402}
          - {where: algorithm == "frd" && input.scale == 23, value: 7.401}
  - table: table-5.4
    title: CDC densities on R-MAT networks (Table 5.4)
    note: DBP is the density of GRD's set before stage II.
    where: input == "rmat" && algorithm != "mds"
    rows: [algorithm]
    columns: {value: input.scale, title: log₂ nodes}
    pool: true
    values:
      - {value: density, digits: 5}
      - title: density
        published:
          - {where: algorithm == "DBP" && input.scale == 20, value: 19.071}
          - {where: algorithm == "DBP" && input.scale == 21, value: 19.065}
          - {where: algorithm == "DBP" && input.scale == 22, value: 19.073}
          - {where: algorithm == "DBP" && input.scale == 23, value: 19.072}
          - {where: algorithm == "gnd" && input.scale == 20, value: 17.028}
          - {where: algorithm == "gnd" && input.scale == 21, value: 16.761}
          - {where: algorithm == "gnd" && input.scale == 22, value: 17.019}
          - {where: algorithm == "gnd" && input.scale == 23, value: 16.627}
          - {where: algorithm == "grd" && input.scale == 20, value: 17.201}
          - {where: algorithm == "grd" && input.scale == 21, value: 17.002}
          - {where: algorithm == "grd" && input.scale == 22, value: 17.046}
          - {where: algorithm == "grd" && input.scale == 23, value: 16.689}
          - {where: algorithm == "frd" && input.scale == 20, value: 6.612}
          - {where: algorithm == "frd" && input.scale == 21, value: 6.610}
          - {where: algorithm == "frd" && input.scale == 22, value: 6.509}
          - {where: algorithm == "frd" && input.scale == 23, value: 6.501}
  - plot: figure-5.5
    title: Running times (Figure 5.5)
    where: algorithm != "DBP"
    x: {value: 'pow(2, input.scale)', title: nodes}
    y: seconds
    panels: input
    log: [x, y]
    fit: power
  - table: cost
    title: Time and memory
    where: algorithm != "DBP"
    rows: [input, {value: input.scale, title: log₂ nodes}]
    columns: algorithm
    values: [seconds, peak_mib]
claims:
  - source: Table 5.2
    statement: Size of the networks, for every 2²⁰ nodes
    where: algorithm == "frd"
    each: [input, input.scale]
    within: 0
    cases:
      - {label: nodes of A, measure: 'input.nodes_a / pow(2, input.scale - 20)', published: 524_288}
      - {label: edges of A, measure: 'input.edges_a / pow(2, input.scale - 20)', published: 5_000_000}
      - {label: nodes of B, measure: 'input.nodes_b / pow(2, input.scale - 20)', published: 524_288}
      - {label: edges of B, measure: 'input.edges_b / pow(2, input.scale - 20)', published: 5_000_000}
      - {label: links, measure: 'input.edges / pow(2, input.scale - 20)', published: 10_000_000}
  - source: Table 5.3
    statement: Density of DBP on the random network
    where: input == "random" && algorithm == "DBP"
    measure: density
    within: 1%
    cases:
      - {label: 2²⁰ nodes, where: input.scale == 20, published: 19.083}
      - {label: 2²¹ nodes, where: input.scale == 21, published: 19.095}
      - {label: 2²² nodes, where: input.scale == 22, published: 19.094}
      - {label: 2²³ nodes, where: input.scale == 23, published: 19.086}
  - source: Table 5.3
    statement: Density of GND on the random network
    where: input == "random" && algorithm == "gnd"
    measure: density
    known: &connected >
      In the thesis, probably a detail of its random graphs that it omits. Uniformly random
      graphs of Table 5.2's sizes have mean degree 19 and stay connected when stage I
      deletes 1% of the nodes, so stage II loses nothing and the density is DBP's, which
      reproduces. The published loss of 1% to 2% is what a mean degree of 4 to 5 would give.
    within: 1%
    cases:
      - {label: 2²⁰ nodes, where: input.scale == 20, published: 18.713}
      - {label: 2²¹ nodes, where: input.scale == 21, published: 18.705}
      - {label: 2²² nodes, where: input.scale == 22, published: 18.691}
      - {label: 2²³ nodes, where: input.scale == 23, published: 18.720}
  - source: Table 5.3
    statement: Density of GRD on the random network
    where: input == "random" && algorithm == "grd"
    measure: density
    known: *connected
    within: 1%
    cases:
      - {label: 2²⁰ nodes, where: input.scale == 20, published: 18.901}
      - {label: 2²¹ nodes, where: input.scale == 21, published: 18.836}
      - {label: 2²² nodes, where: input.scale == 22, published: 18.837}
      - {label: 2²³ nodes, where: input.scale == 23, published: 18.698}
  - source: Table 5.3
    statement: Density of FRD on the random network
    where: input == "random" && algorithm == "frd"
    measure: density
    known: &whole >
      In the thesis: Algorithm 4 as printed excludes this value. It counts the whole network
      as a candidate, whose density is 10⁷/2¹⁹ = 19.07, and no pass improves on that, so
      stage II gets nearly the same set as from GRD. What gave the published value is not
      established: the sets after one, two and three passes have densities of about 12, 8
      and 5.
    within: 1%
    cases:
      - {label: 2²⁰ nodes, where: input.scale == 20, published: 7.401}
      - {label: 2²¹ nodes, where: input.scale == 21, published: 7.389}
      - {label: 2²² nodes, where: input.scale == 22, published: 7.402}
      - {label: 2²³ nodes, where: input.scale == 23, published: 7.401}
  - source: Table 5.4
    statement: Density of DBP on the R-MAT network
    where: input == "rmat" && algorithm == "DBP"
    measure: density
    within: 3%
    cases:
      - {label: 2²⁰ nodes, where: input.scale == 20, published: 19.071}
      - {label: 2²¹ nodes, where: input.scale == 21, published: 19.065}
      - {label: 2²² nodes, where: input.scale == 22, published: 19.073}
      - {label: 2²³ nodes, where: input.scale == 23, published: 19.072}
  - source: Table 5.4
    statement: Density of GND on the R-MAT network
    where: input == "rmat" && algorithm == "gnd"
    measure: density
    known: &skew >
      In the thesis, an omitted detail: it does not give its R-MAT probabilities. We use the
      defaults of GTgraph, which it cites. Stage I reproduces (DBP), and other usual
      probabilities give from 11 to 18.5 after stage II at 2²⁰ nodes (triple-rmat).
    within: 3%
    cases:
      - {label: 2²⁰ nodes, where: input.scale == 20, published: 17.028}
      - {label: 2²¹ nodes, where: input.scale == 21, published: 16.761}
      - {label: 2²² nodes, where: input.scale == 22, published: 17.019}
      - {label: 2²³ nodes, where: input.scale == 23, published: 16.627}
  - source: Table 5.4
    statement: Density of GRD on the R-MAT network
    where: input == "rmat" && algorithm == "grd"
    measure: density
    known: *skew
    within: 3%
    cases:
      - {label: 2²⁰ nodes, where: input.scale == 20, published: 17.201}
      - {label: 2²¹ nodes, where: input.scale == 21, published: 17.002}
      - {label: 2²² nodes, where: input.scale == 22, published: 17.046}
      - {label: 2²³ nodes, where: input.scale == 23, published: 16.689}
  - source: Table 5.4
    statement: Density of FRD on the R-MAT network
    where: input == "rmat" && algorithm == "frd"
    measure: density
    known: *whole
    within: 3%
    cases:
      - {label: 2²⁰ nodes, where: input.scale == 20, published: 6.612}
      - {label: 2²¹ nodes, where: input.scale == 21, published: 6.610}
      - {label: 2²² nodes, where: input.scale == 22, published: 6.509}
      - {label: 2²³ nodes, where: input.scale == 23, published: 6.501}
  - source: Section 5.2.2
    cases:
      - statement: GRD gives the densest CDC subgraph (ratio to the best of GND and FRD)
        published: the best
        where: algorithm == "grd"
        measure: min(density / greatest(of("gnd", density), of("frd", density)))
        at_least: 1
      - statement: FRD gives the least dense CDC subgraph (ratio to the worse of GND and GRD)
        published: the least accurate
        where: algorithm == "frd"
        measure: max(density / least(of("gnd", density), of("grd", density)))
        at_most: 1
      - statement: The ratio of DBP to the CDC density varies little with size (greatest over least)
        published: varies a little
        where: in(algorithm, "gnd", "grd", "frd")
        each: [input, algorithm]
        measure: max(of("DBP", density) / density) / min(of("DBP", density) / density)
        at_most: 1.03
  - source: Figure 5.5
    cases:
      - statement: MDS does not finish (share of trials that did, within our limit)
        published: over 24 hours
        where: algorithm == "mds" && status != "skipped"
        measure: max(finished)
        at_most: 0
      - statement: Times grow with the network (fitted exponent)
        published: increase
        where: &timed in(algorithm, "gnd", "grd", "frd") && input.scale >= 20
        each: algorithm
        measure: exponent(seconds, input.edges)
        above: 0.5
      - statement: Times are alike on random and R-MAT networks (ratio, to within a quarter)
        published: 1
        where: *timed
        each: algorithm
        measure: geomean(seconds, input == "rmat") / geomean(seconds, input == "random")
        within: 25%
      - statement: FRD is faster than GND and GRD on every network (greatest ratio of times)
        published: the fastest
        where: algorithm == "frd" && input.scale >= 20
        measure: max(seconds / least(of("gnd", seconds), of("grd", seconds)))
        below: 1
