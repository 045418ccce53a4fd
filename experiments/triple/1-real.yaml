name: triple-real
title: Real triple networks (Table 5.1, Figures 5.5 to 5.7)
about: >
  Sizes, densities and running times on real networks. The thesis's four run
  when you supply them; Last.fm and FilmTrust stand in for them. A network whose
  films have no graph is solved for OCD, with its users connected, and the others
  for CDC. MDS is stopped after 10 s, or half a second in the quick profile.
inputs:
  - {dataset: lastfm, substitute: the thesis's ArnetMiner network}
  - {dataset: filmtrust, substitute: the thesis's Flixter network}
  - dataset: [triple-taxi, triple-twitter, triple-arnetminer, triple-flixster]
algorithms:
  - &greedy-cdc {name: [gnd, grd], inputs: &cdc [lastfm, triple-taxi, triple-twitter, triple-arnetminer], limits: &long {time: 5m}}
  - &greedy-ocd {name: [gnd, grd], params: {connect: a}, inputs: &ocd [filmtrust, triple-flixster], limits: *long}
  - &frd-cdc {name: frd, params: {eps: &eps [-0.4, -0.2, 0, 0.2, 0.4]}, inputs: *cdc, limits: *long}
  - &frd-ocd {name: frd, params: {eps: *eps, connect: a}, inputs: *ocd, limits: *long}
  - {name: local-search, params: {random_seeds: [2, 4, 8]}, inputs: *cdc, limits: *long, repeats: 1}
  - {name: local-search, params: {random_seeds: [2, 4, 8], connect: a}, inputs: *ocd, limits: *long, repeats: 1}
  - &mds-cdc {name: mds, inputs: *cdc, repeats: 1}
  - &mds-ocd {name: mds, params: {connect: a}, inputs: *ocd, repeats: 1}
seeds: 20
repeats: 24
limits: {time: 10s, memory: 8GiB}
profiles:
  quick:
    algorithms:
      - *greedy-cdc
      - *greedy-ocd
      - *frd-cdc
      - *frd-ocd
      - {name: local-search, params: {random_seeds: [2, 4]}, inputs: *cdc, limits: *long, repeats: 1}
      - {name: local-search, params: {random_seeds: [2, 4], connect: a}, inputs: *ocd, limits: *long, repeats: 1}
      - *mds-cdc
      - *mds-ocd
    seeds: 3
    repeats: 3
    limits: {time: 500ms}
outputs:
  - table: table-5.1
    title: Sizes of the networks (Table 5.1)
    where: algorithm == "grd"
    rows: [input]
    values: [input.nodes_a, input.edges_a, input.nodes_b, input.edges_b, {value: input.edges, title: links}]
  - table: results
    title: Density, size and time
    where: algorithm != "frd" || eps == 0
    values: [density, size_a, size_b, seconds]
  - plot: figure-5.5
    title: Running times (Figure 5.5)
    kind: bars
    where: algorithm != "local-search" && either(eps, 0) == 0
    pool: true
    x: {value: input, title: network}
    y: seconds
    log: y
  - plot: figure-5.6
    title: Local search by number of seeds (Figure 5.6)
    where: algorithm == "local-search"
    pool: true
    x: {value: random_seeds, title: seeds a connected side}
    y: [seconds, density]
    series: input
  - plot: figure-5.7
    title: FRD over ε (Figure 5.7)
    where: algorithm == "frd"
    pool: true
    x: {value: eps, title: ε}
    y: [seconds, passes, density]
    series: input
claims:
  - source: Table 5.1
    statement: Size of the network
    where: algorithm == "grd"
    within: 0
    cases:
      - {label: "TX, nodes of A", where: input == "triple-taxi", measure: input.nodes_a, published: 733_896}
      - {label: "TX, edges of A", where: input == "triple-taxi", measure: input.edges_a, published: 31_513_503}
      - {label: "TX, nodes of B", where: input == "triple-taxi", measure: input.nodes_b, published: 794_085}
      - {label: "TX, edges of B", where: input == "triple-taxi", measure: input.edges_b, published: 13_465_065}
      - {label: "TX, links", where: input == "triple-taxi", measure: input.edges, published: 2_066_569}
      - {label: "TW, nodes of A", where: input == "triple-twitter", measure: input.nodes_a, published: 61_726}
      - {label: "TW, edges of A", where: input == "triple-twitter", measure: input.edges_a, published: 7_008_491}
      - {label: "TW, nodes of B", where: input == "triple-twitter", measure: input.nodes_b, published: 3_679_824}
      - {label: "TW, edges of B", where: input == "triple-twitter", measure: input.edges_b, published: 2_896_925}
      - {label: "TW, links", where: input == "triple-twitter", measure: input.edges, published: 48_269_139}
      - {label: "AM, nodes of A", where: input == "triple-arnetminer", measure: input.nodes_a, published: 1_712_433}
      - {label: "AM, edges of A", where: input == "triple-arnetminer", measure: input.edges_a, published: 4_258_946}
      - {label: "AM, nodes of B", where: input == "triple-arnetminer", measure: input.nodes_b, published: 3_901_018}
      - {label: "AM, edges of B", where: input == "triple-arnetminer", measure: input.edges_b, published: 953_490}
      - {label: "AM, links", where: input == "triple-arnetminer", measure: input.edges, published: 12_589_981}
      - {label: "FX, nodes of A", where: input == "triple-flixster", measure: input.nodes_a, published: 786_936}
      - {label: "FX, edges of A", where: input == "triple-flixster", measure: input.edges_a, published: 7_058_819}
      - {label: "FX, nodes of B", where: input == "triple-flixster", measure: input.nodes_b, published: 48_794}
      - {label: "FX, edges of B", where: input == "triple-flixster", measure: input.edges_b, published: 0}
      - {label: "FX, links", where: input == "triple-flixster", measure: input.edges, published: 8_196_077}
  - where: &substitutes in(input, "lastfm", "filmtrust")
    each: input
    source: Section 5.2.2
    cases:
      - statement: MDS does not finish (share of trials that did, within our limit)
        published: over 24 hours
        where: algorithm == "mds"
        measure: max(finished)
        at_most: 0
      - statement: GRD gives the densest answer (ratio to the best of GND and FRD at ε = 0)
        published: the best
        measure: max(density, algorithm == "grd") / max(density, algorithm == "gnd" || algorithm == "frd" && eps == 0)
        at_least: 1
      - statement: FRD at ε = 0 gives the least dense answer (ratio to the worse of GND and GRD)
        published: the least accurate
        measure: max(density, algorithm == "frd" && eps == 0) / min(density, in(algorithm, "gnd", "grd"))
        at_most: 1
      - statement: Local search takes longer with more seeds (8 against 2)
        published: increases
        where: algorithm == "local-search"
        measure: geomean(seconds, random_seeds == 8) / geomean(seconds, random_seeds == 2)
        above: 1
      - statement: FRD makes fewer passes at each step of ε from -0.4 to 0.4 (greatest ratio to the step before)
        published: fewer passes
        where: algorithm == "frd"
        measure: >
          greatest(greatest(mean(passes, eps == -0.2) / mean(passes, eps == -0.4), mean(passes, eps == 0) / mean(passes, eps == -0.2)),
          greatest(mean(passes, eps == 0.2) / mean(passes, eps == 0), mean(passes, eps == 0.4) / mean(passes, eps == 0.2)))
        below: 1
        known: >
          Different data. The trend is downwards on both substitutes, but not at every step.
          On FilmTrust the deletions die out after 5 passes at ε = -0.4 and after 6 at -0.2.
          Last.fm lists at most 50 artists a listener, with a mean of 49, so from ε = 0.2 on
          the first pass deletes every listener.
      - statement: FRD's density falls at each step of ε from -0.4 to 0.4 (greatest ratio to the step before)
        published: lower densities
        where: algorithm == "frd"
        measure: >
          greatest(greatest(mean(density, eps == -0.2) / mean(density, eps == -0.4), mean(density, eps == 0) / mean(density, eps == -0.2)),
          greatest(mean(density, eps == 0.2) / mean(density, eps == 0), mean(density, eps == 0.4) / mean(density, eps == 0.2)))
        below: 1
        known: >
          Different data. On FilmTrust it is stage II that decides: the sets of ε = 0 and
          0.2 keep only 6 connected raters, for a density of 16 against about 40 at the
          other values. On Last.fm the density falls until ε = 0.2, and from there the whole
          network wins.
  - source: Figure 5.5
    statement: FRD at ε = 0 is faster than GND and GRD (ratio of median times)
    published: the fastest
    # The quick profile's three repeats are too few for gaps of under a millisecond.
    profile: paper
    where: *substitutes
    each: input
    measure: >
      median(seconds, algorithm == "frd" && eps == 0) /
      least(median(seconds, algorithm == "gnd"), median(seconds, algorithm == "grd"))
    below: 1
  - source: Section 4.4
    statement: Local search gives smaller subgraphs than deletion (nodes, against GRD)
    published: smaller
    where: *substitutes
    each: input
    measure: mean(size_a + size_b, algorithm == "local-search") / mean(size_a + size_b, algorithm == "grd")
    below: 1
    known: >
      Different data. It holds on Last.fm. Half of FilmTrust's raters have no trust edge,
      and stage II keeps only 89 of GRD's 545, while local search follows the trust graph to
      more of them, and to a denser set.
