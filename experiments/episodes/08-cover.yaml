name: episodes-cover
title: kGCvr at the published values of λ (Table II)
about: >
  With k = 5 and both ε = 0.1. The published densities lie 8% to 35% below the
  optimum, so a result that is at least as dense reproduces them. Cover, size and
  similarity are held to a quarter of the published value. We also run each λ
  times one less than the number of nodes, to show where the covers come from;
  no claim rests on that.
inputs:
  - dataset: [students, enron, facebook, twitter]
  - {generator: planted, params: {nodes: 1000, span: 5000, communities: 5}}
algorithms:
  - name: [kgapprox, episodes-exact]
  - {name: kgcvr, inputs: [students, enron, planted], params: {lambda: [1e-6, 1e-5, 1e-4]}}
  - {name: kgcvr, inputs: [facebook], params: {lambda: [1e-8, 1e-7, 1e-6]}}
  - {name: kgcvr, inputs: [twitter], params: {lambda: [1e-7, 1e-6, 1e-5]}}
  - {name: kgcvr, label: rescaled, inputs: [students], params: {lambda: [888e-6, 888e-5, 888e-4]}}
  - {name: kgcvr, label: rescaled, inputs: [enron], params: {lambda: [1142e-6, 1142e-5, 1142e-4]}}
  - {name: kgcvr, label: rescaled, inputs: [facebook], params: {lambda: [4116e-8, 4116e-7, 4116e-6]}}
  - {name: kgcvr, label: rescaled, inputs: [twitter], params: {lambda: [4604e-7, 4604e-6, 4604e-5]}}
limits: {time: 60s, memory: 1GiB}
outputs:
  - table: kgapprox
    title: 'Table II: kGapprox'
    where: algorithm == "kgapprox"
    rows: [input]
    values:
      - optimum
      - density
      - title: density
        published:
          - {where: input == "students", value: 11.151}
          - {where: input == "enron", value: 19.871}
          - {where: input == "facebook", value: 5.3933}
          - {where: input == "twitter", value: 10.138}
      - cover
      - title: cover
        published:
          - {where: input == "students", value: 130}
          - {where: input == "enron", value: 37}
          - {where: input == "facebook", value: 120}
          - {where: input == "twitter", value: 152}
      - mean_size
      - title: mean size
        published:
          - {where: input == "students", value: 37.6}
          - {where: input == "enron", value: 16.2}
          - {where: input == "facebook", value: 27.6}
          - {where: input == "twitter", value: 54.0}
      - jaccard
      - title: Jaccard
        published:
          - {where: input == "students", value: 0.0951}
          - {where: input == "enron", value: 0.3851}
          - {where: input == "facebook", value: 0.0163}
          - {where: input == "twitter", value: 0.1673}
  - table: kgcvr
    title: 'Table II: kGCvr'
    where: algorithm == "kgcvr"
    rows: [input, lambda]
    values:
      - optimum
      - density
      - title: density
        published:
          - {where: input == "students" && lambda == 1e-6, value: 10.69}
          - {where: input == "students" && lambda == 1e-5, value: 7.0869}
          - {where: input == "students" && lambda == 1e-4, value: 5.0273}
          - {where: input == "enron" && lambda == 1e-6, value: 19.995}
          - {where: input == "enron" && lambda == 1e-5, value: 19.962}
          - {where: input == "enron" && lambda == 1e-4, value: 6.5684}
          - {where: input == "facebook" && lambda == 1e-8, value: 5.3714}
          - {where: input == "facebook" && lambda == 1e-7, value: 4.2749}
          - {where: input == "facebook" && lambda == 1e-6, value: 3.2673}
          - {where: input == "twitter" && lambda == 1e-7, value: 9.997}
          - {where: input == "twitter" && lambda == 1e-6, value: 6.55}
          - {where: input == "twitter" && lambda == 1e-5, value: 3.5389}
      - cover
      - title: cover
        published:
          - {where: input == "students" && lambda == 1e-6, value: 136}
          - {where: input == "students" && lambda == 1e-5, value: 813}
          - {where: input == "students" && lambda == 1e-4, value: 889}
          - {where: input == "enron" && lambda == 1e-6, value: 38}
          - {where: input == "enron" && lambda == 1e-5, value: 40}
          - {where: input == "enron" && lambda == 1e-4, value: 1144}
          - {where: input == "facebook" && lambda == 1e-8, value: 83}
          - {where: input == "facebook" && lambda == 1e-7, value: 3470}
          - {where: input == "facebook" && lambda == 1e-6, value: 4100}
          - {where: input == "twitter" && lambda == 1e-7, value: 128}
          - {where: input == "twitter" && lambda == 1e-6, value: 3808}
          - {where: input == "twitter" && lambda == 1e-5, value: 4604}
      - mean_size
      - title: mean size
        published:
          - {where: input == "students" && lambda == 1e-6, value: 48.75}
          - {where: input == "students" && lambda == 1e-5, value: 261.0}
          - {where: input == "students" && lambda == 1e-4, value: 286.0}
          - {where: input == "enron" && lambda == 1e-6, value: 16.0}
          - {where: input == "enron" && lambda == 1e-5, value: 17.0}
          - {where: input == "enron" && lambda == 1e-4, value: 288.8}
          - {where: input == "facebook" && lambda == 1e-8, value: 22.75}
          - {where: input == "facebook" && lambda == 1e-7, value: 882.0}
          - {where: input == "facebook" && lambda == 1e-6, value: 1228.75}
          - {where: input == "twitter" && lambda == 1e-7, value: 44.25}
          - {where: input == "twitter" && lambda == 1e-6, value: 1061.75}
          - {where: input == "twitter" && lambda == 1e-5, value: 1379.0}
      - jaccard
      - title: Jaccard
        published:
          - {where: input == "students" && lambda == 1e-6, value: 0.1449}
          - {where: input == "students" && lambda == 1e-5, value: 0.0788}
          - {where: input == "students" && lambda == 1e-4, value: 0.091}
          - {where: input == "enron" && lambda == 1e-6, value: 0.3619}
          - {where: input == "enron" && lambda == 1e-5, value: 0.366}
          - {where: input == "enron" && lambda == 1e-4, value: 0.0808}
          - {where: input == "facebook" && lambda == 1e-8, value: 0.0185}
          - {where: input == "facebook" && lambda == 1e-7, value: 0.0027}
          - {where: input == "facebook" && lambda == 1e-6, value: 0.0335}
          - {where: input == "twitter" && lambda == 1e-7, value: 0.159}
          - {where: input == "twitter" && lambda == 1e-6, value: 0.0837}
          - {where: input == "twitter" && lambda == 1e-5, value: 0.0773}
  - table: rescaled
    title: 'Table II: kGCvr with the published λ·(n − 1), for n nodes'
    note: This scale is our reading of the printed generalized degree, chosen after seeing the covers above.
    where: algorithm == "rescaled"
    rows: [input, lambda]
    values:
      - density
      - mean_size
      - cover
      - title: cover
        published:
          - {where: input == "students" && lambda == 888e-6, value: 136}
          - {where: input == "students" && lambda == 888e-5, value: 813}
          - {where: input == "students" && lambda == 888e-4, value: 889}
          - {where: input == "enron" && lambda == 1142e-6, value: 38}
          - {where: input == "enron" && lambda == 1142e-5, value: 40}
          - {where: input == "enron" && lambda == 1142e-4, value: 1144}
          - {where: input == "facebook" && lambda == 4116e-8, value: 83}
          - {where: input == "facebook" && lambda == 4116e-7, value: 3470}
          - {where: input == "facebook" && lambda == 4116e-6, value: 4100}
          - {where: input == "twitter" && lambda == 4604e-7, value: 128}
          - {where: input == "twitter" && lambda == 4604e-6, value: 3808}
          - {where: input == "twitter" && lambda == 4604e-5, value: 4604}
claims:
  - source: Table II
    statement: The density of kGapprox
    where: algorithm == "kgapprox"
    measure: density
    at_least: published
    cases:
      - {label: students, where: input == "students", published: 11.151}
      - {label: enron, where: input == "enron", published: 19.871}
      - {label: facebook, where: input == "facebook", published: 5.3933}
      - {label: twitter, where: input == "twitter", published: 10.138}
  - source: Table II
    statement: The cover of kGapprox
    where: algorithm == "kgapprox"
    measure: cover
    within: 25%
    cases:
      - {label: students, where: input == "students", published: 130}
      - {label: enron, where: input == "enron", published: 37}
      - {label: facebook, where: input == "facebook", published: 120}
      - {label: twitter, where: input == "twitter", published: 152}
  - source: Table II
    statement: The mean size of kGapprox
    where: algorithm == "kgapprox"
    measure: mean_size
    within: 25%
    cases:
      - {label: students, where: input == "students", published: 37.6}
      - {label: enron, where: input == "enron", published: 16.2}
      - {label: facebook, where: input == "facebook", published: 27.6}
      - label: twitter
        where: input == "twitter"
        published: 54.0
        known: &denser >
          Our episodes are denser than the published ones, so they are other subgraphs. The main
          cause is an index in the paper's SPRS, which has s[a, ℓ−1] where Lemma 1 needs s[a−1,
          ℓ−1]. We follow the lemma. With the printed index and ties going to the latest start, as
          in the authors' code, our kGapprox gives Facebook's published row to the last digit, and
          comes within 5% of the other densities.
  - source: Table II
    statement: The Jaccard similarity of kGapprox
    where: algorithm == "kgapprox"
    measure: jaccard
    within: 25%
    cases:
      - {label: students, where: input == "students", published: 0.0951, known: *denser}
      - {label: enron, where: input == "enron", published: 0.3851}
      - {label: facebook, where: input == "facebook", published: 0.0163}
      - {label: twitter, where: input == "twitter", published: 0.1673, known: *denser}
  - source: Table II
    statement: The density of kGCvr
    where: algorithm == "kgcvr"
    measure: density
    at_least: published
    cases:
      - {label: students at 1e-6, where: input == "students" && lambda == 1e-6, published: 10.69}
      - {label: students at 1e-5, where: input == "students" && lambda == 1e-5, published: 7.0869}
      - {label: students at 1e-4, where: input == "students" && lambda == 1e-4, published: 5.0273}
      - {label: enron at 1e-6, where: input == "enron" && lambda == 1e-6, published: 19.995}
      - {label: enron at 1e-5, where: input == "enron" && lambda == 1e-5, published: 19.962}
      - {label: enron at 1e-4, where: input == "enron" && lambda == 1e-4, published: 6.5684}
      - {label: facebook at 1e-8, where: input == "facebook" && lambda == 1e-8, published: 5.3714}
      - {label: facebook at 1e-7, where: input == "facebook" && lambda == 1e-7, published: 4.2749}
      - {label: facebook at 1e-6, where: input == "facebook" && lambda == 1e-6, published: 3.2673}
      - {label: twitter at 1e-7, where: input == "twitter" && lambda == 1e-7, published: 9.997}
      - {label: twitter at 1e-6, where: input == "twitter" && lambda == 1e-6, published: 6.55}
      - {label: twitter at 1e-5, where: input == "twitter" && lambda == 1e-5, published: 3.5389}
  - source: Table II
    statement: The cover of kGCvr
    where: algorithm == "kgcvr"
    measure: cover
    within: 25%
    cases:
      - label: students at 1e-6
        where: input == "students" && lambda == 1e-6
        published: 136
        known: &other >
          Our episodes are 14% to 25% denser than the published ones, so they are other subgraphs. The likely
          cause is the index in the paper's SPRS, as for kGapprox, whose program kGCvr shares. It is not
          established: the published mean size ends in .25 or .75, which a mean over five subgraphs cannot.
      - label: students at 1e-5
        where: input == "students" && lambda == 1e-5
        published: 813
        known: &scale >
          The cause is in the paper: its λ cannot be on the scale of Problem 2. On Students at 1e-5,
          683 more nodes earn 0.007 and cost 4.06 in density. The printed generalized degree adds
          the reward once for each other node, which multiplies λ by about the number of nodes, and
          with that factor the large covers appear (see the table with λ·(n − 1)).
      - {label: students at 1e-4, where: input == "students" && lambda == 1e-4, published: 889, known: *scale}
      - {label: enron at 1e-6, where: input == "enron" && lambda == 1e-6, published: 38}
      - {label: enron at 1e-5, where: input == "enron" && lambda == 1e-5, published: 40}
      - {label: enron at 1e-4, where: input == "enron" && lambda == 1e-4, published: 1144, known: *scale}
      - {label: facebook at 1e-8, where: input == "facebook" && lambda == 1e-8, published: 83}
      - {label: facebook at 1e-7, where: input == "facebook" && lambda == 1e-7, published: 3470, known: *scale}
      - {label: facebook at 1e-6, where: input == "facebook" && lambda == 1e-6, published: 4100, known: *scale}
      - {label: twitter at 1e-7, where: input == "twitter" && lambda == 1e-7, published: 128}
      - {label: twitter at 1e-6, where: input == "twitter" && lambda == 1e-6, published: 3808, known: *scale}
      - {label: twitter at 1e-5, where: input == "twitter" && lambda == 1e-5, published: 4604, known: *scale}
  - source: Table II
    statement: The mean size of kGCvr
    where: algorithm == "kgcvr"
    measure: mean_size
    within: 25%
    cases:
      - {label: students at 1e-6, where: input == "students" && lambda == 1e-6, published: 48.75}
      - {label: students at 1e-5, where: input == "students" && lambda == 1e-5, published: 261.0, known: *scale}
      - {label: students at 1e-4, where: input == "students" && lambda == 1e-4, published: 286.0, known: *scale}
      - {label: enron at 1e-6, where: input == "enron" && lambda == 1e-6, published: 16.0}
      - {label: enron at 1e-5, where: input == "enron" && lambda == 1e-5, published: 17.0}
      - {label: enron at 1e-4, where: input == "enron" && lambda == 1e-4, published: 288.8, known: *scale}
      - {label: facebook at 1e-8, where: input == "facebook" && lambda == 1e-8, published: 22.75}
      - {label: facebook at 1e-7, where: input == "facebook" && lambda == 1e-7, published: 882.0, known: *scale}
      - {label: facebook at 1e-6, where: input == "facebook" && lambda == 1e-6, published: 1228.75, known: *scale}
      - {label: twitter at 1e-7, where: input == "twitter" && lambda == 1e-7, published: 44.25}
      - {label: twitter at 1e-6, where: input == "twitter" && lambda == 1e-6, published: 1061.75, known: *scale}
      - {label: twitter at 1e-5, where: input == "twitter" && lambda == 1e-5, published: 1379.0, known: *scale}
  - source: Table II
    statement: The Jaccard similarity of kGCvr
    where: algorithm == "kgcvr"
    measure: jaccard
    within: 25%
    cases:
      - {label: students at 1e-6, where: input == "students" && lambda == 1e-6, published: 0.1449}
      - {label: students at 1e-5, where: input == "students" && lambda == 1e-5, published: 0.0788, known: *scale}
      - {label: students at 1e-4, where: input == "students" && lambda == 1e-4, published: 0.091, known: *scale}
      - {label: enron at 1e-6, where: input == "enron" && lambda == 1e-6, published: 0.3619}
      - {label: enron at 1e-5, where: input == "enron" && lambda == 1e-5, published: 0.366}
      - {label: enron at 1e-4, where: input == "enron" && lambda == 1e-4, published: 0.0808, known: *scale}
      - {label: facebook at 1e-8, where: input == "facebook" && lambda == 1e-8, published: 0.0185, known: *other}
      - {label: facebook at 1e-7, where: input == "facebook" && lambda == 1e-7, published: 0.0027, known: *scale}
      - {label: facebook at 1e-6, where: input == "facebook" && lambda == 1e-6, published: 0.0335, known: *scale}
      - {label: twitter at 1e-7, where: input == "twitter" && lambda == 1e-7, published: 0.159, known: *other}
      - {label: twitter at 1e-6, where: input == "twitter" && lambda == 1e-6, published: 0.0837, known: *scale}
      - {label: twitter at 1e-5, where: input == "twitter" && lambda == 1e-5, published: 0.0773, known: *scale}
