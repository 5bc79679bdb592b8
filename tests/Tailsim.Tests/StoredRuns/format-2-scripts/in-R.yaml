replicates: 3
n: 20
population: {script: own.R, gamma: 1/2}
estimators:
  - {name: hill, k: 5}
  - {script: own.R, function: helped, label: helped, target: gamma, k: [3, 5], with: {power: 2}}
  - {script: own.R, function: either, label: blocks, target: gamma, m: 4}
  - {script: own.R, function: either, label: by-k, target: gamma, k: 10}
  - {script: own.R, function: either, label: by-m, target: gamma, m: 10}
  - {script: old/wrapper.R, label: old, target: gamma}
  - {script: new/wrapper.R, label: new, target: gamma}
