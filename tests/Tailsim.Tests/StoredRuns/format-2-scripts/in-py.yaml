replicates: 3
n: 20
population: {script: own.py, gamma: 1/2}
estimators:
  - {name: hill, k: 5}
  - {script: own.py, function: helped, label: helped, target: gamma, k: [3, 5], with: {power: 2}}
  - {script: own.py, function: either, label: blocks, target: gamma, m: 4}
  - {script: own.py, function: either, label: by-k, target: gamma, k: 10}
  - {script: own.py, function: either, label: by-m, target: gamma, m: 10}
  - {script: old/wrapper.py, label: old, target: gamma}
  - {script: new/wrapper.py, label: new, target: gamma}
