- name: lastfm
  about: listeners, their friends and their artists
  credit: Cantador et al. (HetRec 2011)
  terms: non-commercial use
  url: https://files.grouplens.org/datasets/hetrec2011/hetrec2011-lastfm-2k.zip
  files:
    - {names: [lastfm/user_artists.dat], shape: bipartite, fingerprint: 3dae9cae75f4d818}
    - {names: [lastfm/user_friends.dat], option: graph_a, shape: static, fingerprint: 8b0437b7001626ba}
  options: {graph_b: cooccurrence}
- name: filmtrust
  about: raters, their trust and their films
  credit: Guo, Zhang and Yorke-Smith
  url: https://guoguibing.github.io/librec/datasets/filmtrust.zip
  files:
    - {names: [filmtrust/ratings.txt], shape: bipartite, fingerprint: ef1765b03398a14c}
    - {names: [filmtrust/trust.txt], option: graph_a, shape: static, fingerprint: 4f999dcf227f1e16}
# The thesis built its four networks itself and gives no address for them, so
# nothing is known of these files but the sizes that triple-real checks.
- name: triple-taxi
  about: pick-up and drop-off points of New York's yellow cabs in June 2016
  credit: NYC Taxi and Limousine Commission; the network is Shah's
  obtain: build the three edge lists as in section 5.1.1 of Shah, "Connected-Dense-Connected subgraphs in triple networks"
  files:
    - {names: [triple-taxi/links.txt], shape: bipartite}
    - {names: [triple-taxi/a.txt], option: graph_a, shape: static}
    - {names: [triple-taxi/b.txt], option: graph_b, shape: static}
- name: triple-taxi-hour
  about: pick-up and drop-off points of New York's yellow cabs from 6 to 7 pm on 4 June 2016
  credit: NYC Taxi and Limousine Commission; the network is Shah's
  obtain: build the three edge lists as in sections 5.1.1 and 5.2.1 of Shah, "Connected-Dense-Connected subgraphs in triple networks"
  files:
    - {names: [triple-taxi-hour/links.txt], shape: bipartite}
    - {names: [triple-taxi-hour/a.txt], option: graph_a, shape: static}
    - {names: [triple-taxi-hour/b.txt], option: graph_b, shape: static}
- name: triple-twitter
  about: followers of news accounts, and their hashtags
  credit: Shah
  obtain: build the three edge lists as in section 5.1.2 of Shah, "Connected-Dense-Connected subgraphs in triple networks"
  files:
    - {names: [triple-twitter/links.txt], shape: bipartite}
    - {names: [triple-twitter/a.txt], option: graph_a, shape: static}
    - {names: [triple-twitter/b.txt], option: graph_b, shape: static}
- name: triple-arnetminer
  about: authors, their co-authors and their research interests
  credit: ArnetMiner; the network is Shah's
  obtain: build the two edge lists, with interests labelled by their names in lower case, as in section 5.1.3 of Shah, "Connected-Dense-Connected subgraphs in triple networks"
  files:
    - {names: [triple-arnetminer/links.txt], shape: bipartite}
    - {names: [triple-arnetminer/a.txt], option: graph_a, shape: static}
  options: {graph_b: cooccurrence}
- name: triple-flixster
  about: raters, their friends and their films
  credit: Jamali and Ester
  obtain: build the two edge lists as in section 5.1.4 of Shah, "Connected-Dense-Connected subgraphs in triple networks"
  files:
    - {names: [triple-flixster/links.txt], shape: bipartite}
    - {names: [triple-flixster/a.txt], option: graph_a, shape: static}
