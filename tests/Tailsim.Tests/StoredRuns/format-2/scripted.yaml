title: A stored run in format 2, with what a script said
replicates: 6
n: 20
population: exponential
estimators: [{script: said.R, target: other}]
