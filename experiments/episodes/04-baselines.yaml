name: episodes-baselines
title: kGapprox against kGoptDP and kGoptDS (Table I)
about: >
  The first 1,000 interactions of Students and Enron, and a generated input.
  The table names no k; the authors' script uses 5. Densities are sums over the
  episodes, after each interval is solved exactly. The published ones lie below
  the optimum, so a result that is at least as dense reproduces them.
inputs:
  - dataset: [students1000, enron1000]
  - {generator: planted, params: {communities: 5, span: 1000}}
algorithms:
  - {name: kgapprox, params: {eps_dp: &eps [0.01, 0.1, 1, 2], eps_ds: *eps}}
  - {name: kgoptdp, params: {eps_ds: *eps}}
  - {name: kgoptds, params: {eps_dp: *eps}}
  - episodes-exact
repeats: 6
limits: {time: 60s, memory: 1GiB}
profiles:
  quick:
    inputs:
      - dataset: [students1000, enron1000]
      - {generator: planted, params: {communities: 5, span: 500}}
    repeats: 1
outputs:
  - table: kgapprox
    title: 'Table I: kGapprox'
    where: algorithm == "kgapprox"
    rows: [input, eps_dp, eps_ds]
    values:
      - raw_total
      - density
      - title: density
        published:
          - {where: input == "students1000" && eps_dp == 0.01 && eps_ds == 0.01, value: 4.24}
          - {where: input == "students1000" && eps_dp == 0.01 && eps_ds == 0.1, value: 4.24}
          - {where: input == "students1000" && eps_dp == 0.01 && eps_ds == 1, value: 3.82}
          - {where: input == "students1000" && eps_dp == 0.01 && eps_ds == 2, value: 3.82}
          - {where: input == "students1000" && eps_dp == 0.1 && eps_ds == 0.01, value: 4.24}
          - {where: input == "students1000" && eps_dp == 0.1 && eps_ds == 0.1, value: 4.24}
          - {where: input == "students1000" && eps_dp == 0.1 && eps_ds == 1, value: 3.82}
          - {where: input == "students1000" && eps_dp == 0.1 && eps_ds == 2, value: 3.82}
          - {where: input == "students1000" && eps_dp == 1 && eps_ds == 0.01, value: 4.24}
          - {where: input == "students1000" && eps_dp == 1 && eps_ds == 0.1, value: 4.24}
          - {where: input == "students1000" && eps_dp == 1 && eps_ds == 1, value: 3.82}
          - {where: input == "students1000" && eps_dp == 1 && eps_ds == 2, value: 3.82}
          - {where: input == "students1000" && eps_dp == 2 && eps_ds == 0.01, value: 4.24}
          - {where: input == "students1000" && eps_dp == 2 && eps_ds == 0.1, value: 4.24}
          - {where: input == "students1000" && eps_dp == 2 && eps_ds == 1, value: 3.82}
          - {where: input == "students1000" && eps_dp == 2 && eps_ds == 2, value: 3.82}
          - {where: input == "enron1000" && eps_dp == 0.01 && eps_ds == 0.01, value: 10.4}
          - {where: input == "enron1000" && eps_dp == 0.01 && eps_ds == 0.1, value: 10.4}
          - {where: input == "enron1000" && eps_dp == 0.01 && eps_ds == 1, value: 10.0}
          - {where: input == "enron1000" && eps_dp == 0.01 && eps_ds == 2, value: 10.5}
          - {where: input == "enron1000" && eps_dp == 0.1 && eps_ds == 0.01, value: 10.3}
          - {where: input == "enron1000" && eps_dp == 0.1 && eps_ds == 0.1, value: 10.4}
          - {where: input == "enron1000" && eps_dp == 0.1 && eps_ds == 1, value: 10.0}
          - {where: input == "enron1000" && eps_dp == 0.1 && eps_ds == 2, value: 10.3}
          - {where: input == "enron1000" && eps_dp == 1 && eps_ds == 0.01, value: 9.54}
          - {where: input == "enron1000" && eps_dp == 1 && eps_ds == 0.1, value: 9.54}
          - {where: input == "enron1000" && eps_dp == 1 && eps_ds == 1, value: 8.8}
          - {where: input == "enron1000" && eps_dp == 1 && eps_ds == 2, value: 9.83}
          - {where: input == "enron1000" && eps_dp == 2 && eps_ds == 0.01, value: 7.34}
          - {where: input == "enron1000" && eps_dp == 2 && eps_ds == 0.1, value: 7.34}
          - {where: input == "enron1000" && eps_dp == 2 && eps_ds == 1, value: 7.34}
          - {where: input == "enron1000" && eps_dp == 2 && eps_ds == 2, value: 7.34}
      - optimum
      - seconds
      - title: time (s)
        published:
          - {where: input == "students1000" && eps_dp == 0.01 && eps_ds == 0.01, value: 0.62}
          - {where: input == "students1000" && eps_dp == 0.01 && eps_ds == 0.1, value: 0.62}
          - {where: input == "students1000" && eps_dp == 0.01 && eps_ds == 1, value: 0.63}
          - {where: input == "students1000" && eps_dp == 0.01 && eps_ds == 2, value: 0.64}
          - {where: input == "students1000" && eps_dp == 0.1 && eps_ds == 0.01, value: 0.23}
          - {where: input == "students1000" && eps_dp == 0.1 && eps_ds == 0.1, value: 0.23}
          - {where: input == "students1000" && eps_dp == 0.1 && eps_ds == 1, value: 0.24}
          - {where: input == "students1000" && eps_dp == 0.1 && eps_ds == 2, value: 0.23}
          - {where: input == "students1000" && eps_dp == 1 && eps_ds == 0.01, value: 0.13}
          - {where: input == "students1000" && eps_dp == 1 && eps_ds == 0.1, value: 0.26}
          - {where: input == "students1000" && eps_dp == 1 && eps_ds == 1, value: 0.13}
          - {where: input == "students1000" && eps_dp == 1 && eps_ds == 2, value: 0.13}
          - {where: input == "students1000" && eps_dp == 2 && eps_ds == 0.01, value: 0.36}
          - {where: input == "students1000" && eps_dp == 2 && eps_ds == 0.1, value: 0.2}
          - {where: input == "students1000" && eps_dp == 2 && eps_ds == 1, value: 0.2}
          - {where: input == "students1000" && eps_dp == 2 && eps_ds == 2, value: 0.36}
          - {where: input == "enron1000" && eps_dp == 0.01 && eps_ds == 0.01, value: 56.4}
          - {where: input == "enron1000" && eps_dp == 0.01 && eps_ds == 0.1, value: 55.5}
          - {where: input == "enron1000" && eps_dp == 0.01 && eps_ds == 1, value: 42.3}
          - {where: input == "enron1000" && eps_dp == 0.01 && eps_ds == 2, value: 31.8}
          - {where: input == "enron1000" && eps_dp == 0.1 && eps_ds == 0.01, value: 3.02}
          - {where: input == "enron1000" && eps_dp == 0.1 && eps_ds == 0.1, value: 2.85}
          - {where: input == "enron1000" && eps_dp == 0.1 && eps_ds == 1, value: 2.07}
          - {where: input == "enron1000" && eps_dp == 0.1 && eps_ds == 2, value: 1.7}
          - {where: input == "enron1000" && eps_dp == 1 && eps_ds == 0.01, value: 0.43}
          - {where: input == "enron1000" && eps_dp == 1 && eps_ds == 0.1, value: 0.44}
          - {where: input == "enron1000" && eps_dp == 1 && eps_ds == 1, value: 0.29}
          - {where: input == "enron1000" && eps_dp == 1 && eps_ds == 2, value: 0.28}
          - {where: input == "enron1000" && eps_dp == 2 && eps_ds == 0.01, value: 0.22}
          - {where: input == "enron1000" && eps_dp == 2 && eps_ds == 0.1, value: 0.22}
          - {where: input == "enron1000" && eps_dp == 2 && eps_ds == 1, value: 0.23}
          - {where: input == "enron1000" && eps_dp == 2 && eps_ds == 2, value: 0.23}
  - table: kgoptds
    title: 'Table I: kGoptDS'
    where: algorithm == "kgoptds"
    rows: [input, eps_dp]
    values:
      - raw_total
      - density
      - title: density
        published:
          - {where: input == "students1000" && eps_dp == 0.01, value: 6.3}
          - {where: input == "students1000" && eps_dp == 0.1, value: 6.22}
          - {where: input == "students1000" && eps_dp == 1, value: 5.76}
          - {where: input == "students1000" && eps_dp == 2, value: 5.61}
          - {where: input == "enron1000" && eps_dp == 0.01, value: 11.3}
          - {where: input == "enron1000" && eps_dp == 0.1, value: 11.0}
          - {where: input == "enron1000" && eps_dp == 1, value: 11.0}
          - {where: input == "enron1000" && eps_dp == 2, value: 10.8}
      - optimum
      - seconds
      - title: time (s)
        published:
          - {where: input == "students1000" && eps_dp == 0.01, value: 23678}
          - {where: input == "students1000" && eps_dp == 0.1, value: 11877}
          - {where: input == "students1000" && eps_dp == 1, value: 3394}
          - {where: input == "students1000" && eps_dp == 2, value: 3769}
          - {where: input == "enron1000" && eps_dp == 0.01, value: 25788}
          - {where: input == "enron1000" && eps_dp == 0.1, value: 16070}
          - {where: input == "enron1000" && eps_dp == 1, value: 7834}
          - {where: input == "enron1000" && eps_dp == 2, value: 3469}
  - table: kgoptdp
    title: 'Table I: kGoptDP'
    where: algorithm == "kgoptdp"
    rows: [input, eps_ds]
    values:
      - raw_total
      - density
      - title: density
        published:
          - {where: input == "students1000" && eps_ds == 0.01, value: 5.73}
          - {where: input == "students1000" && eps_ds == 0.1, value: 5.73}
          - {where: input == "students1000" && eps_ds == 1, value: 3.82}
          - {where: input == "students1000" && eps_ds == 2, value: 3.82}
          - {where: input == "enron1000" && eps_ds == 0.01, value: 10.5}
          - {where: input == "enron1000" && eps_ds == 0.1, value: 11.0}
          - {where: input == "enron1000" && eps_ds == 1, value: 10.4}
          - {where: input == "enron1000" && eps_ds == 2, value: 10.4}
      - optimum
      - seconds
      - title: time (s)
        published:
          - {where: input == "students1000" && eps_ds == 0.01, value: 162}
          - {where: input == "students1000" && eps_ds == 0.1, value: 43.5}
          - {where: input == "students1000" && eps_ds == 1, value: 29.5}
          - {where: input == "students1000" && eps_ds == 2, value: 29.5}
          - {where: input == "enron1000" && eps_ds == 0.01, value: 1654}
          - {where: input == "enron1000" && eps_ds == 0.1, value: 61.15}
          - {where: input == "enron1000" && eps_ds == 1, value: 17.82}
          - {where: input == "enron1000" && eps_ds == 2, value: 6.07}
  - plot: trade-off
    title: Density against time, for every setting
    kind: scatter
    where: repeat == 1
    x: seconds
    y: {value: ratio, title: share of the optimum}
    panels: input
    log: x
claims:
  - source: Table I
    statement: The density of kGapprox on students1000, by ε_dp, ε_ds
    where: input == "students1000" && algorithm == "kgapprox"
    measure: density
    at_least: published
    within: 0.5%
    cases:
      - {label: 'any, up to 0.1', where: eps_ds <= 0.1, each: [eps_dp, eps_ds], published: 4.24}
      - {label: 'any, from 1', where: eps_ds >= 1, each: [eps_dp, eps_ds], published: 3.82}
  - source: Table I
    statement: The density of kGoptDS on students1000, by ε_dp
    where: input == "students1000" && algorithm == "kgoptds"
    measure: density
    at_least: published
    within: 0.5%
    cases:
      - {label: '0.01', where: eps_dp == 0.01, published: 6.3}
      - {label: '0.1', where: eps_dp == 0.1, published: 6.22}
      - {label: '1', where: eps_dp == 1, published: 5.76}
      - {label: '2', where: eps_dp == 2, published: 5.61}
  - source: Table I
    statement: The density of kGoptDP on students1000, by ε_ds
    where: input == "students1000" && algorithm == "kgoptdp"
    measure: density
    at_least: published
    within: 0.5%
    cases:
      - {label: '0.01', where: eps_ds == 0.01, published: 5.73}
      - {label: '0.1', where: eps_ds == 0.1, published: 5.73}
      - {label: '1', where: eps_ds == 1, published: 3.82}
      - {label: '2', where: eps_ds == 2, published: 3.82}
  - source: Table I
    statement: The density of kGapprox on enron1000, by ε_dp, ε_ds
    where: input == "enron1000" && algorithm == "kgapprox"
    measure: density
    at_least: published
    within: 0.5%
    cases:
      - {label: '0.01, 0.01', where: eps_dp == 0.01 && eps_ds == 0.01, published: 10.4}
      - label: '0.01, 0.1'
        where: eps_dp == 0.01 && eps_ds == 0.1
        published: 10.4
        known: &steps >
          The cause is in our implementation's details. Scores rise in steps, so the result depends
          on where the thresholds fall. It passes the published value at ε_ds = 0.09 (10.78), and
          also if an interval starts from the threshold of the authors' code (11.60) instead of that
          of Algorithm 5.
      - {label: '0.01, 1', where: eps_dp == 0.01 && eps_ds == 1, published: 10.0}
      - label: '0.01, 2'
        where: eps_dp == 0.01 && eps_ds == 2
        published: 10.5
        known: &coarse >
          The cause is not established. At ε_ds = 2 few scores ever move, and the raw total is 40%
          of the optimum, so it says little about where to cut. The starting threshold, SPRS and
          rule for ties of the authors' code do not close the gap (10.06 at best).
      - {label: '0.1, 0.01', where: eps_dp == 0.1 && eps_ds == 0.01, published: 10.3}
      - {label: '0.1, 0.1', where: eps_dp == 0.1 && eps_ds == 0.1, published: 10.4, known: *steps}
      - {label: '0.1, 1', where: eps_dp == 0.1 && eps_ds == 1, published: 10.0}
      - {label: '0.1, 2', where: eps_dp == 0.1 && eps_ds == 2, published: 10.3, known: *coarse}
      - {label: '1, 0.01', where: eps_dp == 1 && eps_ds == 0.01, published: 9.54}
      - {label: '1, 0.1', where: eps_dp == 1 && eps_ds == 0.1, published: 9.54}
      - {label: '1, 1', where: eps_dp == 1 && eps_ds == 1, published: 8.8}
      - {label: '1, 2', where: eps_dp == 1 && eps_ds == 2, published: 9.83}
      - {label: '2, 0.01', where: eps_dp == 2 && eps_ds == 0.01, published: 7.34}
      - {label: '2, 0.1', where: eps_dp == 2 && eps_ds == 0.1, published: 7.34}
      - {label: '2, 1', where: eps_dp == 2 && eps_ds == 1, published: 7.34}
      - {label: '2, 2', where: eps_dp == 2 && eps_ds == 2, published: 7.34}
  - source: Table I
    statement: The density of kGoptDS on enron1000, by ε_dp
    where: input == "enron1000" && algorithm == "kgoptds"
    measure: density
    at_least: published
    within: 0.5%
    cases:
      - {label: '0.01', where: eps_dp == 0.01, published: 11.3}
      - {label: '0.1', where: eps_dp == 0.1, published: 11.0}
      - {label: '1', where: eps_dp == 1, published: 11.0}
      - {label: '2', where: eps_dp == 2, published: 10.8}
  - source: Table I
    statement: The density of kGoptDP on enron1000, by ε_ds
    where: input == "enron1000" && algorithm == "kgoptdp"
    measure: density
    at_least: published
    within: 0.5%
    cases:
      - {label: '0.01', where: eps_ds == 0.01, published: 10.5}
      - {label: '0.1', where: eps_ds == 0.1, published: 11.0}
      - {label: '1', where: eps_ds == 1, published: 10.4}
      - {label: '2', where: eps_ds == 2, published: 10.4, known: *coarse}
  - source: Section V-E
    where: input != "planted"
    each: input
    cases:
      - statement: kGoptDS finds the best solution (its best less the others' best)
        published: best
        measure: max(density, algorithm == "kgoptds") - max(density, in(algorithm, "kgapprox", "kgoptdp"))
        at_least: 0
      - statement: kGoptDP is second (its best less kGapprox's best)
        published: second best
        measure: max(density, algorithm == "kgoptdp") - max(density, algorithm == "kgapprox")
        at_least: 0
        known: >
          The cause is in our implementation: with SPRS as Lemma 1 needs it, kGapprox is much denser
          on Students 1000 than published, and level with kGoptDP. kGoptDP never has the lower raw
          total, but once the intervals are solved again, those of kGapprox at ε_dp = 2 turn out 2%
          denser.
      - statement: kGoptDP is only marginally better than kGapprox at ε = 0.1 (ratio; the table has up to 1.35)
        published: marginally
        where: in(algorithm, "kgapprox", "kgoptdp") && eps_ds == 0.1
        measure: mean(density, algorithm == "kgoptdp") / mean(density, algorithm == "kgapprox" && eps_dp == 0.1)
        at_most: 1.35
      - statement: kGoptDS loses density as ε_dp grows (at 2 over at 0.01)
        published: decreases
        where: algorithm == "kgoptds"
        measure: mean(density, eps_dp == 2) / mean(density, eps_dp == 0.01)
        below: 1
      - statement: kGoptDP loses density as ε_ds grows (at 2 over at 0.01)
        published: degrades
        where: algorithm == "kgoptdp"
        measure: mean(density, eps_ds == 2) / mean(density, eps_ds == 0.01)
        below: 1
      - statement: kGapprox loses density as both grow (at 2 over at 0.01)
        published: degrades
        where: algorithm == "kgapprox" && eps_dp == eps_ds
        measure: mean(density, eps_ds == 2) / mean(density, eps_ds == 0.01)
        below: 1
      - statement: The loss is far from the worst case (least share of the optimum at ε = 2, where the bound is 1/18)
        published: not as dramatic
        where: algorithm == "kgapprox" && eps_dp == 2 && eps_ds == 2
        measure: min(ratio)
        at_least: 0.25
      - statement: kGapprox is more sensitive to ε_ds than to ε_dp (density lost from 0.01 to 2 by the one, less that by the other)
        published: more sensitive
        where: algorithm == "kgapprox"
        measure: mean(density, eps_dp == 2 && eps_ds == 0.01) - mean(density, eps_dp == 0.01 && eps_ds == 2)
        above: 0
      - statement: kGoptDS is the slowest (its mean time over that of kGoptDP)
        published: slowest
        measure: mean(seconds, algorithm == "kgoptds") / mean(seconds, algorithm == "kgoptdp")
        above: 1
      - statement: kGoptDS gets faster as ε_dp grows (time at 0.01 over time at 2)
        published: decreases
        where: algorithm == "kgoptds"
        measure: mean(seconds, eps_dp == 0.01) / mean(seconds, eps_dp == 2)
        above: 1
      - statement: kGapprox is the fastest (the faster baseline's median time over its own)
        published: fastest
        measure: least(median(seconds, algorithm == "kgoptds"), median(seconds, algorithm == "kgoptdp")) / median(seconds, algorithm == "kgapprox")
        above: 1
        profile: paper
  - source: Section V-E
    statement: kGoptDP takes up to several orders of magnitude longer than kGapprox (greatest ratio at one ε_ds)
    published: several orders of magnitude
    where: input != "planted" && algorithm == "kgapprox"
    measure: max(of("kgoptdp", seconds) / seconds)
    at_least: 100
    known: >
      The cause is in our implementation: kGoptDP is tuned, and scores each interval once for all k
      layers. On 1,000 interactions it is some 10 times slower at worst; on the full data sets, up
      to about 100 times (episodes-optimum).
  - source: Section V-E
    published: 1
    at_most: published
    cases:
      - statement: kGoptDS is within 1+ε_dp on the generated input (worst share of that factor)
        where: input == "planted" && algorithm == "kgoptds"
        measure: max(optimum / raw_total / (1 + eps_dp))
      - statement: kGoptDP is within 2(1+ε_ds)² on the generated input (worst share of that factor)
        where: input == "planted" && algorithm == "kgoptdp"
        measure: max(optimum / raw_total / (2 * pow(1 + eps_ds, 2)))
