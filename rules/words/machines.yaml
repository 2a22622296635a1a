# The machines that have a design load.
format: 1

words:
  machine:
    dozer yoke: {also: [dozer, bulldozer]}
    excavator: {also: [excavators, digger]}
    backhoe: {also: [back hoes]}
    loader linkage: {also: [loader linkages, loader, front end loader, wheel loader]}
    roller: {also: [rollers]}
    bogie wheel pivot: {also: [bogie wheel pivots, bogie]}
    track frame pivot: {also: [track frame pivots, track frame]}
    steer cylinder: {also: [steer cylinders, steering cylinder]}
    control linkage: {also: [control linkages]}
    dump or swing cylinder: {also: [dump cylinder, swing cylinder, dump/swing cylinder, dump/swing cylinders]}
