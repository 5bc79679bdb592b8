title: GEV maximum likelihood on 50 block maxima
seed: 1
replicates: 1000
n: 1000
population: {family: gp, shape: 0.25}
m: 20
estimators: [gev-ml]
