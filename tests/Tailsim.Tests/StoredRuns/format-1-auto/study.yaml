title: One shard in format 1, with auto on censored samples
replicates: 6
n: 100
population: {family: pareto, alpha: 2}
censoring: {family: pareto, alpha: 1}
estimators:
  - {name: hill-efg, k: 30}
  - {name: hill-efg, k: auto, label: chosen}
  - {name: hill, k: auto, data: complete}
